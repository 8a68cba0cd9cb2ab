import { ArrowLeft } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";

interface PageHeaderProps {
  title: ReactNode;
  description?: ReactNode;
  /** Shown beside the title. */
  badges?: ReactNode;
  action?: ReactNode;
  back?: { href: string; label: string };
}

export function PageHeader({
  title,
  description,
  badges,
  action,
  back,
}: PageHeaderProps): ReactNode {
  return (
    <div className="mb-8 sm:mb-10">
      {back && (
        <Link
          href={back.href}
          className="mb-3 inline-flex max-w-full items-center gap-1.5 rounded-sm text-sm text-muted hover:text-ink"
        >
          <ArrowLeft aria-hidden className="size-4 shrink-0" />
          <span className="truncate">{back.label}</span>
        </Link>
      )}
      <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-4">
        <div className="min-w-0 flex-1 basis-72">
          <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
            <h1 className="min-w-0 text-2xl font-semibold tracking-tight sm:text-3xl">{title}</h1>
            {badges}
          </div>
          {description && <div className="mt-2 max-w-2xl text-muted">{description}</div>}
        </div>
        {action && <div className="flex max-w-full flex-wrap items-start gap-3">{action}</div>}
      </div>
    </div>
  );
}
