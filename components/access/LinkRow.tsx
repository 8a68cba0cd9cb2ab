import { ChevronRight } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";

import { Card } from "@/components/ui/Card";

interface LinkRowProps {
  href: string;
  title: ReactNode;
  detail?: ReactNode;
  picture?: ReactNode;
  /** Shown at the end of the row: usually a badge. */
  aside?: ReactNode;
}

export function RowList({ children }: { children: ReactNode }): ReactNode {
  return (
    <Card flush>
      <ul className="divide-y">{children}</ul>
    </Card>
  );
}

/** A row of a `RowList` that leads to a page. */
export function LinkRow({ href, title, detail, picture, aside }: LinkRowProps): ReactNode {
  return (
    <li>
      <Link
        href={href}
        prefetch={false}
        className="flex items-center gap-3 p-4 text-sm -outline-offset-2 hover:bg-subtle sm:gap-4 sm:px-6"
      >
        {picture}
        <span className="flex min-w-0 flex-1 flex-wrap items-center justify-between gap-x-4 gap-y-1.5">
          <span className="min-w-0 flex-1 basis-52">
            <span className="block font-medium">{title}</span>
            {detail && <span className="mt-0.5 block text-muted">{detail}</span>}
          </span>
          {aside}
        </span>
        <ChevronRight aria-hidden className="size-4 shrink-0 text-muted" />
      </Link>
    </li>
  );
}
