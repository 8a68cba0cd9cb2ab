import { clsx } from "clsx";
import type { ReactNode } from "react";

interface ChipProps {
  isCurrent: boolean;
  onClick: () => void;
  children: ReactNode;
}

/** One of a row of choices that take effect at once, such as a list's filters. */
export function Chip({ isCurrent, onClick, children }: ChipProps): ReactNode {
  return (
    <button
      type="button"
      aria-current={isCurrent}
      className={clsx(
        "min-h-9 rounded-full border px-3.5 text-sm font-medium transition-colors",
        isCurrent
          ? "border-transparent bg-accent-soft text-accent"
          : "bg-surface text-muted hover:text-ink",
      )}
      onClick={onClick}
    >
      {children}
    </button>
  );
}
