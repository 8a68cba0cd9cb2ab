"use client";

import type { ReactNode } from "react";

import { Button } from "@/components/ui/Button";
import { formatNumber } from "@/lib/text/format";

interface PagerProps {
  /** Counts from 0. */
  page: number;
  pageSize: number;
  /** How many items there are in all, if that is known. Otherwise give `hasNext`. */
  total?: number;
  hasNext?: boolean;
  onChange: (page: number) => void;
}

const figure = (count: number): string => formatNumber(BigInt(count), 0);

/** Previous and next. It shows nothing when all fits on one page. */
export function Pager({ page, pageSize, total, hasNext, onChange }: PagerProps): ReactNode {
  const [first, last] = [page * pageSize + 1, (page + 1) * pageSize];
  const isLast = total === undefined ? !hasNext : last >= total;
  if (page === 0 && isLast) return null;

  return (
    <div role="group" aria-label="Pages" className="flex flex-wrap items-center gap-2">
      <p aria-live="polite" className="mr-auto text-sm text-muted">
        {total === undefined || first > total
          ? `Page ${page + 1}`
          : `${figure(first)}–${figure(Math.min(last, total))} of ${figure(total)}`}
      </p>
      <Button
        variant="secondary"
        size="sm"
        disabled={page === 0}
        onClick={() => onChange(page - 1)}
      >
        Previous
      </Button>
      <Button variant="secondary" size="sm" disabled={isLast} onClick={() => onChange(page + 1)}>
        Next
      </Button>
    </div>
  );
}
