"use client";

import type { ReactNode } from "react";

import { LateMarkdown } from "@/components/content/LateMarkdown";
import { ExternalLink } from "@/components/ui/ExternalLink";
import { MAX_LINK_LABEL_LENGTH } from "@/lib/content/content";
import type { Content } from "@/lib/content/schemas";
import { safeLink } from "@/lib/text/url";
import { cleanText } from "@/lib/text/userText";

/** A role's content, as its members see it. */
export function ContentView({ content }: { content: Content | undefined }): ReactNode {
  const text = content?.markdown.trim() ? content.markdown : undefined;
  const links = (content?.links ?? []).flatMap(({ label, url }) => {
    const href = safeLink(url);
    return href ? { href, label: cleanText(label, MAX_LINK_LABEL_LENGTH) } : [];
  });
  if (!text && links.length === 0) {
    return <p className="text-sm text-muted">Nothing has been shared yet.</p>;
  }
  return (
    <div className="space-y-4">
      {text && <LateMarkdown text={text} />}
      {links.length > 0 && (
        <ul aria-label="Links" className="divide-y rounded-lg border text-sm">
          {links.map(({ href, label }, index) => (
            <li key={index} className="px-3 py-2.5">
              <ExternalLink href={href}>{label}</ExternalLink>
              {label && (
                <p className="text-[13px] wrap-anywhere text-muted">{new URL(href).host}</p>
              )}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
