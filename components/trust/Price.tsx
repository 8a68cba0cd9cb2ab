"use client";

import type { ReactNode } from "react";

import { viewOf } from "@/components/trust/views";
import { Skeleton } from "@/components/ui/Skeleton";
import { useMoney } from "@/hooks/useMoney";
import type { Terms } from "@/lib/trust/models";

/** "10 USD a day", before fees. */
export function Price({ terms }: { terms: Terms }): ReactNode {
  const money = useMoney(terms.currency);
  return money ? (
    <span className="wrap-anywhere">{viewOf(terms).price(terms, money)}</span>
  ) : (
    <Skeleton />
  );
}
