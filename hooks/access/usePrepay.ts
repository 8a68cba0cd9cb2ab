import { useState } from "react";

import { useAmount } from "@/hooks/money/useAmount";
import { useCurrency } from "@/hooks/money/useCurrency";
import { toAmountText } from "@/lib/money/amount";
import { getEntryTerms, type Terms } from "@/lib/trust/models";

export interface Prepay {
  text: string;
  setText: (text: string) => void;
  minimum: bigint;
  /** Undefined while the text is empty, wrong or below the minimum. */
  amount: bigint | undefined;
  isTooLow: boolean;
}

/** An amount that the payer chooses. It starts at the terms' price, which is also the usual minimum. */
export function usePrepay(terms: Terms, least?: bigint): Prepay {
  const { price } = getEntryTerms(terms);
  const decimals = useCurrency(terms.currency).data?.decimals;
  const [typed, setText] = useState<string>();
  const text =
    typed ?? (decimals === undefined || price === 0n ? "" : toAmountText(price, decimals));
  const entered = useAmount(text, terms.currency);
  const minimum = least ?? (price > 0n ? price : 1n);
  const isTooLow = entered !== undefined && entered < minimum;
  return { text, setText, minimum, isTooLow, amount: isTooLow ? undefined : entered };
}
