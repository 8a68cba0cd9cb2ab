import type { Address } from "viem";

import { useCurrency } from "@/hooks/money/useCurrency";
import { readAmount } from "@/lib/money/amount";

/** The amount in an `AmountField`'s text. Undefined while that is empty, wrong or ambiguous. */
export function useAmount(text: string, currency: Address | undefined): bigint | undefined {
  return readAmount(text, useCurrency(currency).data?.decimals);
}
