import type { ReactNode } from "react";

import { Amount } from "@/components/ui/Amount";
import { AmountField } from "@/components/ui/AmountField";
import type { Prepay } from "@/hooks/access/usePrepay";
import { viewOf } from "@/lib/terms/views";
import type { Terms } from "@/lib/trust/models";

interface PrepayFieldProps {
  label: string;
  terms: Terms;
  prepay: Prepay;
}

export function PrepayField({ label, terms, prepay }: PrepayFieldProps): ReactNode {
  const { text, setText, amount, minimum, isTooLow } = prepay;
  return (
    <AmountField
      label={label}
      currency={terms.currency}
      value={text}
      onChange={setText}
      hint={amount !== undefined && viewOf(terms).prepay?.(terms, amount)}
      error={
        isTooLow ? (
          <>
            The least is <Amount value={minimum} currency={terms.currency} />.
          </>
        ) : undefined
      }
    />
  );
}
