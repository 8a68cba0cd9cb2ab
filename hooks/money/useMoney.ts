import type { Address } from "viem";

import { useCurrencyReading } from "@/hooks/money/useCurrency";
import { formatAmount, formatCount, shortAddress, type Money } from "@/lib/text/format";

/** For amounts inside a sentence or a label. Undefined while the currency loads. */
export function useMoney(currency: Address | undefined): Money | undefined {
  const info = useCurrencyReading(currency);
  if (!currency || !info) return undefined;
  if (info === "outage") return () => "an amount that can't be read just now";
  if (info === "notAToken")
    return (amount) => `${formatCount(amount, "base unit")} of ${shortAddress(currency)}`;
  return (amount, style) => formatAmount(amount, info, style);
}
