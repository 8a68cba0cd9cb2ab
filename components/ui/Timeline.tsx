import { clsx } from "clsx";
import { Check, X } from "lucide-react";
import type { ReactNode } from "react";

import type { TimelineItem } from "@/lib/ui/types";

const DOTS: Record<TimelineItem["state"], { style: string; label: string }> = {
  done: { style: "border-accent bg-accent text-on-accent", label: "Done" },
  current: { style: "border-5 border-accent bg-surface ring-4 ring-accent-soft", label: "Now" },
  upcoming: { style: "border-line-strong bg-surface", label: "To come" },
  failed: { style: "border-bad bg-bad text-surface", label: "Stopped" },
};

/** Stages, deadlines or history, from top to bottom. */
export function Timeline({
  label,
  items,
}: {
  label: string;
  items: readonly TimelineItem<ReactNode>[];
}): ReactNode {
  return (
    <ol aria-label={label} className="text-sm">
      {items.map(({ title, detail, aside, state }, index) => (
        <li
          key={index}
          aria-current={state === "current" ? "step" : undefined}
          className="relative flex gap-3 pb-5 last:pb-0"
        >
          {index < items.length - 1 && (
            <span
              aria-hidden
              className={clsx(
                "absolute top-5 -bottom-0.5 left-2 w-0.5",
                state === "done" ? "bg-accent/40" : "bg-line",
              )}
            />
          )}
          <span
            role="img"
            aria-label={DOTS[state].label}
            className={clsx(
              "relative mt-px grid size-4.5 shrink-0 place-items-center rounded-full border-2",
              DOTS[state].style,
            )}
          >
            {state === "done" && <Check aria-hidden className="size-3" strokeWidth={3} />}
            {state === "failed" && <X aria-hidden className="size-3" strokeWidth={3} />}
          </span>
          <div className="min-w-0 flex-1">
            <div className="flex flex-wrap justify-between gap-x-4">
              <div className="min-w-0 font-medium">{title}</div>
              {aside && <div className="min-w-0 text-muted">{aside}</div>}
            </div>
            {detail && <div className="mt-0.5 text-muted">{detail}</div>}
          </div>
        </li>
      ))}
    </ol>
  );
}
