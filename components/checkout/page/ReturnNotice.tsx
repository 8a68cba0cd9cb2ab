"use client";

import type { ReactNode } from "react";

import { Notice } from "@/components/ui/Notice";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useReturn } from "@/hooks/site/useReturn";

/** For a buyer who came from the seller's own site. */
export function ReturnNotice({ accessId }: { accessId: bigint }): ReactNode {
  const { url, isRefused } = useReturn(accessId);
  const { seller } = useJobWords();
  if (isRefused)
    return (
      <Notice tone="warn">
        This link names a site to go back to that the {seller} has not listed, so you stay here
        afterwards.
      </Notice>
    );
  if (!url || url.origin === location.origin) return null;
  return (
    <p className="text-sm text-muted">
      After checkout you go back to{" "}
      <a className="link" href={url.href}>
        {url.host}
      </a>
      .
    </p>
  );
}
