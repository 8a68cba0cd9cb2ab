import { clsx } from "clsx";
import type { ReactNode } from "react";

/** Labels on the left and values on the right, as on a receipt. */
export function Details({
  className,
  children,
}: {
  className?: string;
  children: ReactNode;
}): ReactNode {
  return <dl className={clsx("divide-y text-sm", className)}>{children}</dl>;
}

interface DetailProps {
  label: ReactNode;
  hint?: ReactNode;
  /** For the total. */
  strong?: boolean;
  children: ReactNode;
}

export function Detail({ label, hint, strong, children }: DetailProps): ReactNode {
  return (
    <div
      className={clsx(
        "flex flex-wrap items-baseline justify-between gap-x-6 gap-y-0.5 py-2.5 first:pt-0 last:pb-0",
        strong && "text-base font-semibold",
      )}
    >
      <dt className={clsx("min-w-0", !strong && "text-muted")}>{label}</dt>
      <dd className={clsx("ml-auto min-w-0 text-right", !strong && "font-medium")}>{children}</dd>
      {hint && <dd className="w-full text-[13px] font-normal text-muted">{hint}</dd>}
    </div>
  );
}
