import { clsx } from "clsx";
import type { ReactNode } from "react";

import { SOFT } from "@/components/ui/tones";
import type { Tone } from "@/lib/ui/types";

export function Badge({
  tone = "neutral",
  children,
}: {
  tone?: Tone;
  children: ReactNode;
}): ReactNode {
  return (
    <span
      className={clsx(
        "inline-flex w-fit max-w-full items-center gap-1 rounded-md px-2 py-0.5 text-xs leading-5 font-medium",
        SOFT[tone],
      )}
    >
      {children}
    </span>
  );
}
