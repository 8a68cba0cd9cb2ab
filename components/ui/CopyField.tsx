"use client";

import type { ReactNode } from "react";

import { CopyButton } from "@/components/ui/CopyButton";
import { CONTROL_STYLE } from "@/components/ui/Field";

/** A long text to copy, such as a link. */
export function CopyField({ label, text }: { label: string; text: string }): ReactNode {
  return (
    <div className="flex items-center gap-2">
      <input
        readOnly
        aria-label={label}
        value={text}
        className={CONTROL_STYLE}
        onFocus={({ target }) => target.select()}
      />
      <CopyButton text={text} />
    </div>
  );
}
