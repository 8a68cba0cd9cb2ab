"use client";

import type { ReactNode } from "react";

import { Skeleton } from "@/components/ui/Skeleton";
import { PRICE_UNREAD, useCurrencyReading } from "@/hooks/money/useCurrency";
import { useMoney } from "@/hooks/money/useMoney";
import type { RoleConfig } from "@/lib/access/types";
import { viewOf } from "@/lib/terms/views";

/** "10 USD a day", before fees. */
export function Price({ terms, options }: Pick<RoleConfig, "terms" | "options">): ReactNode {
  const money = useMoney(terms.currency);
  if (useCurrencyReading(terms.currency) === "outage") return <>{PRICE_UNREAD}</>;
  return money ? (
    <span className="wrap-anywhere">{viewOf(terms, { options }).price(terms, money)}</span>
  ) : (
    <Skeleton />
  );
}
