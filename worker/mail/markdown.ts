import MarkdownIt from "markdown-it";

import { pathOfStoredPicture } from "@/lib/metadata/pictures";
import { safeLink } from "@/lib/text/url";

// A seller's text in a mail, under the same rules as on a page. This parser is not the pages' own,
// since that one takes minutes over some texts, and here that would hold up everyone's mail.

const parser = new MarkdownIt({ html: false, linkify: false });
parser.validateLink = (url) => Boolean(safeLink(url) ?? pathOfStoredPicture(url));

/** A post goes to many in a row. */
let last = { markdown: "", html: "" };

/** HTML in the text stays text, and only the app's own pictures show. */
export function renderMarkdown(markdown: string, origin: string): string {
  if (last.markdown === markdown) return last.html;
  const { escapeHtml } = parser.utils;
  parser.renderer.rules.image = (tokens, at) => {
    const [path, alt] = [
      pathOfStoredPicture(`${tokens[at]?.attrGet("src")}`),
      escapeHtml(tokens[at]?.content ?? ""),
    ];
    return path
      ? `<img src="${origin}${path}" alt="${alt}" style="max-width:100%;border-radius:8px">`
      : alt;
  };
  last = { markdown, html: parser.render(markdown) };
  return last.html;
}
