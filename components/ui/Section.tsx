import { clsx } from "clsx";
import { useId, type ReactNode } from "react";

interface SectionProps {
  title: ReactNode;
  description?: ReactNode;
  action?: ReactNode;
  id?: string;
  className?: string;
  children: ReactNode;
}

/** A titled part of a page, which holds cards, lists or tables. */
export function Section({
  title,
  description,
  action,
  id,
  className,
  children,
}: SectionProps): ReactNode {
  const titleId = useId();
  return (
    <section
      id={id}
      aria-labelledby={titleId}
      className={clsx("min-w-0 scroll-mt-6 space-y-4", className)}
    >
      <div className="flex flex-wrap items-end justify-between gap-3">
        <div className="min-w-0">
          <h2 id={titleId} className="text-lg font-semibold tracking-tight">
            {title}
          </h2>
          {description && <div className="mt-1 max-w-2xl text-sm text-muted">{description}</div>}
        </div>
        {action}
      </div>
      {children}
    </section>
  );
}
