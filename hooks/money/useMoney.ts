import type { Address } from "viem";

import { useCurrencyReading } from "@/hooks/money/useCurrency";
import { formatAmount, formatCount, shortAddress, type AmountStyle } from "@/lib/text/format";

/** Writes an amount of one currency: "12.5 USD". */
export type Money = (amount: bigint, style?: AmountStyle) => string;

/** For amounts inside a sentence or a label. Undefined while the currency loads. */
export function useMoney(currency: Address | undefined): Money | undefined {
  const info = useCurrencyReading(currency);
  if (!currency || !info) return undefined;
  if (info === "outage") return () => "an amount that can't be read just now";
  if (info === "notAToken")
    return (amount) => `${formatCount(amount, "base unit")} of ${shortAddress(currency)}`;
  return (amount, style) => formatAmount(amount, info, style);
}
