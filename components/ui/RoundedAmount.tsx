"use client";

import { useState, type ReactNode } from "react";
import type { Address } from "viem";

import { Amount } from "@/components/ui/Amount";
import { useCurrency } from "@/hooks/money/useCurrency";
import { getReadablePlaces } from "@/lib/money/amount";

interface RoundedAmountProps {
  value: bigint;
  currency: Address;
  /** A link can't hold a button, so there the exact amount is only a tooltip. */
  isInLink?: boolean;
}

/** A sum cut short for reading, and exact on demand. Never for what someone is about to pay. */
export function RoundedAmount({ value, currency, isInLink }: RoundedAmountProps): ReactNode {
  const [isExact, setExact] = useState(false);
  const info = useCurrency(currency).data;
  const places = info && getReadablePlaces(value, info.decimals);
  if (places === undefined) return <Amount value={value} currency={currency} />;

  return (
    <span>
      {!isExact && <span>≈&nbsp;</span>}
      <Amount value={value} currency={currency} maxDecimals={isExact ? undefined : places} />
      {!isInLink && (
        <button
          type="button"
          className="ml-2 text-[13px] font-normal text-muted underline underline-offset-2"
          onClick={() => setExact(!isExact)}
        >
          {isExact ? "Show rounded" : "Show exact"}
        </button>
      )}
    </span>
  );
}
