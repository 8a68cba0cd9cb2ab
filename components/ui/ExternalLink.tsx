import { ArrowUpRight } from "lucide-react";
import type { ReactNode } from "react";

import { safeLink } from "@/lib/text/url";

/** A link to another site, by default under its host's name. Anything but https stays plain text. */
export function ExternalLink({
  href,
  children,
}: {
  href: string | undefined;
  children?: ReactNode;
}): ReactNode {
  const link = safeLink(href);
  if (!link) return <span className="wrap-anywhere">{children ?? href}</span>;
  return (
    <a
      href={link}
      target="_blank"
      rel="noopener noreferrer nofollow"
      className="link wrap-anywhere"
    >
      {children ?? new URL(link).host}
      <ArrowUpRight
        role="img"
        aria-label="(opens in a new tab)"
        className="ml-0.5 inline size-3.5"
      />
    </a>
  );
}
