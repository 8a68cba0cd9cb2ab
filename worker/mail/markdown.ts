import MarkdownIt from "markdown-it";

import { pathOfStoredPicture } from "@/lib/metadata/pictures";
import { safeLink } from "@/lib/text/url";

// A seller's text in a mail, under the same rules as on a page. This parser is not the pages' own,
// since that one takes minutes over some texts, and here that would hold up everyone's mail.

const parser = new MarkdownIt({ html: false, linkify: false });
parser.validateLink = (url) => Boolean(safeLink(url) ?? pathOfStoredPicture(url));
parser.renderer.rules.image = (tokens, at, _options, env) => {
  const path = pathOfStoredPicture(`${tokens[at]?.attrGet("src")}`);
  const alt = parser.utils.escapeHtml(tokens[at]?.content ?? "");
  const style = "max-width:100%;border-radius:8px";
  return path ? `<img src="${env?.origin}${path}" alt="${alt}" style="${style}">` : alt;
};

/** A post goes to many in a row. */
let last = { markdown: "", origin: "", html: "" };

/** HTML in the text stays text, and only the app's own pictures show. */
export function renderMarkdown(markdown: string, origin: string): string {
  if (last.markdown !== markdown || last.origin !== origin)
    last = { markdown, origin, html: parser.render(markdown, { origin }) };
  return last.html;
}
