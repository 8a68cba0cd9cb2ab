import { clsx } from "clsx";
import { CircleAlert, CircleCheck, Info, TriangleAlert, X } from "lucide-react";
import type { ReactNode } from "react";

import { IconButton } from "@/components/ui/IconButton";
import { SOFT } from "@/components/ui/tones";

const TONES = {
  info: { Icon: Info, style: SOFT.accent },
  good: { Icon: CircleCheck, style: SOFT.good },
  warn: { Icon: TriangleAlert, style: SOFT.warn },
  bad: { Icon: CircleAlert, style: SOFT.bad },
};

interface NoticeProps {
  tone?: keyof typeof TONES;
  title?: ReactNode;
  action?: ReactNode;
  onDismiss?: () => void;
  className?: string;
  children?: ReactNode;
}

/** Something to know before going on. A "bad" one is announced to screen readers. */
export function Notice({
  tone = "info",
  title,
  action,
  onDismiss,
  className,
  children,
}: NoticeProps): ReactNode {
  const { Icon, style } = TONES[tone];
  return (
    <div
      role={tone === "bad" ? "alert" : undefined}
      className={clsx("flex gap-2.5 rounded-lg p-3.5 text-left text-sm", style, className)}
    >
      <Icon aria-hidden className="mt-0.5 size-4 shrink-0" />
      <div className="min-w-0 flex-1 space-y-1 text-ink">
        {title && <p className="font-medium">{title}</p>}
        {children && <div>{children}</div>}
        {action && <div className="pt-1.5">{action}</div>}
      </div>
      {onDismiss && <IconButton icon={X} label="Dismiss" className="-m-1.5" onClick={onDismiss} />}
    </div>
  );
}
