import { clsx } from "clsx";
import { useId, type ReactNode } from "react";

export interface CardProps {
  title?: ReactNode;
  description?: ReactNode;
  /** Shown opposite the title. */
  action?: ReactNode;
  /** The heading's level: 3 for a card inside a `Section`. */
  level?: 2 | 3;
  /** No padding, for a table, a list or a picture that runs to the edges. */
  flush?: boolean;
  className?: string;
  children?: ReactNode;
}

/** A surface for one thing. With a title it is a named region. Its children are spaced apart. */
export function Card({
  title,
  description,
  action,
  level = 2,
  flush,
  className,
  children,
}: CardProps): ReactNode {
  const titleId = useId();
  const Root = title ? "section" : "div";
  const Heading = `h${level}` as const;
  return (
    <Root
      aria-labelledby={title ? titleId : undefined}
      className={clsx(
        "min-w-0 rounded-xl border bg-surface shadow-card",
        flush ? "overflow-hidden" : "space-y-5 p-4 sm:p-6",
        className,
      )}
    >
      {title && (
        <div
          className={clsx(
            "flex flex-wrap items-start justify-between gap-3",
            flush && "border-b p-4 sm:px-6",
          )}
        >
          <div className="min-w-0 flex-1 basis-40">
            <Heading id={titleId} className="font-semibold tracking-tight">
              {title}
            </Heading>
            {description && <div className="mt-1 text-sm text-muted">{description}</div>}
          </div>
          {action}
        </div>
      )}
      {children}
    </Root>
  );
}
