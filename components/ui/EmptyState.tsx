import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

interface EmptyStateProps {
  title: string;
  icon?: LucideIcon;
  action?: ReactNode;
  children?: ReactNode;
}

/** Says that there is nothing yet, and how to get something. */
export function EmptyState({ title, icon: Icon, action, children }: EmptyStateProps): ReactNode {
  return (
    <div className="flex flex-col items-center rounded-xl border border-dashed border-line-strong px-6 py-10 text-center">
      {Icon && (
        <span className="mb-4 grid size-10 place-items-center rounded-full bg-accent-soft text-accent">
          <Icon aria-hidden className="size-5" />
        </span>
      )}
      <p className="max-w-full font-medium">{title}</p>
      {children && <div className="mt-1 w-full max-w-md text-sm text-muted">{children}</div>}
      {action && <div className="mt-5">{action}</div>}
    </div>
  );
}
