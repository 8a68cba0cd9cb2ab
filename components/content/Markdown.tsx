"use client";

import { Component, memo, type ReactNode } from "react";
import ReactMarkdown, { type Components, type UrlTransform } from "react-markdown";
import remarkGfm from "remark-gfm";

import { ExternalLink } from "@/components/ui/ExternalLink";
import { pathOfStoredPicture } from "@/lib/metadata/pictures";
import { safeLink } from "@/lib/text/url";

const STYLE = [
  "leading-relaxed wrap-anywhere",
  "[&_:is(h3,h4)]:font-semibold [&_h3]:tracking-tight",
  "[&_:is(ul,ol)]:space-y-1 [&_:is(ul,ol)]:ps-5 [&_ol]:list-decimal [&_ul]:list-disc",
  "[&_blockquote]:border-s-2 [&_blockquote]:ps-3 [&_blockquote]:text-muted",
  "[&_code]:rounded [&_code]:bg-subtle [&_code]:px-1 [&_code]:font-mono",
  "[&_pre]:rounded-lg [&_pre]:bg-subtle [&_pre]:p-3 [&_pre]:whitespace-pre-wrap [&_pre_code]:p-0",
  "[&_table]:w-full [&_:is(th,td)]:border-b [&_:is(th,td)]:py-1.5 [&_:is(th,td)]:pe-3 [&_th]:text-start",
].join(" ");

const COMPONENTS: Components = {
  // The page and the card have the first two levels.
  ...{ h1: "h3", h2: "h3", h3: "h4", h5: "h4", h6: "h4" },
  a: ({ href, children }) => <ExternalLink href={href}>{children}</ExternalLink>,
  img: ({ src, alt }) =>
    src ? (
      // eslint-disable-next-line @next/next/no-img-element -- the server must not fetch it
      <img
        src={src}
        alt={alt}
        loading="lazy"
        referrerPolicy="no-referrer"
        className="rounded-lg bg-backdrop"
      />
    ) : (
      alt
    ),
  input: ({ checked }) => (checked ? "☑" : "☐"),
};

interface MarkdownProps {
  text: string;
  /** Shows only pictures that the app stores, so that nobody else learns who reads it. */
  hasOwnPictures?: boolean;
  /** For a text that is all of its page. */
  isLarge?: boolean;
}

const toOwnPictures: UrlTransform = (url, key) =>
  key === "src" ? pathOfStoredPicture(url) : safeLink(url);

/** Someone else's Markdown. HTML in it shows as text, and links and pictures are https only. */
export const Markdown = memo(function Markdown({
  text,
  hasOwnPictures,
  isLarge,
}: MarkdownProps): ReactNode {
  return (
    // The parser's text does not pass through `components/jsx`, so it is replaced and never updated.
    <div
      key={text}
      dir="auto"
      className={`${STYLE} ${isLarge ? "space-y-5 text-base [&_h3]:text-xl" : "space-y-3 text-sm [&_h3]:text-base"}`}
    >
      <OrPlainText text={text}>
        <ReactMarkdown
          remarkPlugins={[remarkGfm]}
          components={COMPONENTS}
          urlTransform={hasOwnPictures ? toOwnPictures : safeLink}
        >
          {text}
        </ReactMarkdown>
      </OrPlainText>
    </div>
  );
});

/** A text that breaks the parser must not take down the page on which a member can leave. */
class OrPlainText extends Component<{ text: string; children: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    const { text, children } = this.props;
    return this.state.hasFailed ? <p className="whitespace-pre-wrap">{text}</p> : children;
  }
}
