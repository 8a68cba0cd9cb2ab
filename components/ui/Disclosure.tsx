import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";

interface DisclosureProps {
  summary: ReactNode;
  defaultOpen?: boolean;
  children: ReactNode;
}

/** Folds away what most people don't need. */
export function Disclosure({ summary, defaultOpen, children }: DisclosureProps): ReactNode {
  return (
    <details open={defaultOpen} className="[&[open]>summary>svg]:rotate-90">
      <summary className="flex w-fit list-none items-center gap-1.5 rounded-sm py-1 text-sm font-medium text-muted hover:text-ink">
        <ChevronRight aria-hidden className="size-4 shrink-0 transition-transform" />
        {summary}
      </summary>
      <div className="space-y-5 pt-4">{children}</div>
    </details>
  );
}
