import type { Address } from "viem";

import { useCurrency } from "@/hooks/useCurrency";
import { formatAmount, formatCount, shortAddress, type AmountStyle } from "@/lib/text/format";

/** Writes an amount of one currency: "12.5 USD". */
export type Money = (amount: bigint, style?: AmountStyle) => string;

/** For amounts inside a sentence or a label. Undefined while the currency loads. */
export function useMoney(currency: Address | undefined): Money | undefined {
  const { data: info, errorUpdateCount } = useCurrency(currency);
  if (info) return (amount, style) => formatAmount(amount, info, style);
  if (!currency || errorUpdateCount === 0) return undefined;
  return (amount) => `${formatCount(amount, "base unit")} of ${shortAddress(currency)}`;
}
