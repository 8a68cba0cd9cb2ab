import { clsx } from "clsx";
import type { ReactNode } from "react";

/** Holds the place of something that is loading. By default it is the size of a short figure. */
export function Skeleton({
  className = "h-[1em] w-16 rounded",
}: {
  className?: string;
}): ReactNode {
  return (
    <span
      aria-hidden
      data-loading
      className={clsx("inline-block animate-pulse bg-line align-middle", className)}
    />
  );
}

/** Holds the place of a list or a card. */
export function Loading({ rows = 3 }: { rows?: number }): ReactNode {
  return (
    <div role="status" className="flex flex-col gap-3">
      <span className="sr-only">Loading</span>
      {Array.from({ length: rows }, (_, row) => (
        <Skeleton key={row} className="h-16 w-full rounded-xl opacity-60" />
      ))}
    </div>
  );
}
