"use client";

import { clsx } from "clsx";
import type { ReactNode } from "react";
import type { Address } from "viem";

import { Skeleton } from "@/components/ui/Skeleton";
import { useCurrencyReading } from "@/hooks/money/useCurrency";
import {
  formatAmount,
  formatCount,
  formatSum,
  shortAddress,
  type AmountStyle,
} from "@/lib/text/format";

interface AmountProps extends Omit<AmountStyle, "locale"> {
  /** Undefined while it loads. */
  value: bigint | undefined;
  currency: Address | undefined;
  className?: string;
}

/** An amount with its symbol: exact, unless `maxDecimals` cuts it. An unknown token shows its address. */
export function Amount({ value, currency, className, ...style }: AmountProps): ReactNode {
  const info = useCurrencyReading(currency);
  if (value === undefined || !currency || !info) return <Skeleton />;
  if (info === "outage") return <span className={className}>{"can't be read just now"}</span>;
  if (info === "notAToken") {
    return (
      <span className={className}>
        {formatCount(value, "base unit")} of {shortAddress(currency)}
      </span>
    );
  }

  return (
    <span
      title={style.maxDecimals === undefined ? undefined : formatAmount(value, info)}
      className={clsx("wrap-anywhere", className)}
    >
      <span className="inline-block max-w-full">
        {formatSum(value, info.decimals, style)} <bdi>{info.symbol}</bdi>
      </span>
      {!info.isKnown && (
        <span title={currency} className="text-[max(0.75rem,0.6em)] font-normal text-muted">
          {" "}
          <span className="inline-block">({shortAddress(currency)})</span>
        </span>
      )}
    </span>
  );
}
