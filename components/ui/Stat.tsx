import { clsx } from "clsx";
import type { ReactNode } from "react";

/** A row of headline figures, which wraps on a phone. Put it in a `Card`. */
export function Stats({
  className,
  children,
}: {
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <dl
      className={clsx(
        "grid grid-cols-[repeat(auto-fit,minmax(min(8.5rem,100%),1fr))] gap-x-5 gap-y-6",
        className,
      )}
    >
      {children}
    </dl>
  );
}

interface StatProps {
  label: ReactNode;
  hint?: ReactNode;
  children: ReactNode;
}

export function Stat({ label, hint, children }: StatProps): ReactNode {
  return (
    <div className="min-w-0">
      <dt className="text-[13px] text-muted">{label}</dt>
      <dd className="mt-1 text-lg font-semibold tracking-tight sm:text-xl">{children}</dd>
      {hint && <dd className="mt-0.5 text-[13px] text-muted">{hint}</dd>}
    </div>
  );
}
