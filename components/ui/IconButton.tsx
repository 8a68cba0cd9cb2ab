import { clsx } from "clsx";
import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

interface IconButtonProps extends Omit<ComponentProps<"button">, "children"> {
  icon: LucideIcon;
  label: string;
}

export function IconButton({ icon: Icon, label, className, ...rest }: IconButtonProps): ReactNode {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      {...rest}
      className={clsx(
        "inline-grid size-8 shrink-0 place-items-center rounded-md text-muted hover:bg-ink/5 hover:text-ink disabled:opacity-40",
        className,
      )}
    >
      <Icon aria-hidden className="size-4" />
    </button>
  );
}
