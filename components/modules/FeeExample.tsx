"use client";

import { useState, type ReactNode } from "react";
import type { Address } from "viem";

import { Amount } from "@/components/ui/Amount";
import { AmountField } from "@/components/ui/AmountField";
import { CurrencyField } from "@/components/ui/CurrencyField";
import { Detail, Details } from "@/components/ui/Details";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import { useAmount } from "@/hooks/money/useAmount";
import { ETH } from "@/lib/chain/call";
import { MAX_FEE_LABEL_BYTES, type LabelledFee } from "@/lib/modules";
import { quoteAdditions, quoteDeductions, type Charge } from "@/lib/modules/fees";
import { cleanText } from "@/lib/text/userText";

/** What these fees do to a price of the reader's choice. */
export function FeeExample({ fees: labelled }: { fees: readonly LabelledFee[] }): ReactNode {
  const [known = ETH] = useAppConfig().knownTokens;
  const fees = labelled.map(({ fee }) => fee);
  const [text, setText] = useState("100");
  const [currency, setCurrency] = useState<Address | undefined>(
    fees.find((fee) => !fee.percent)?.currency ?? known,
  );
  const price = useAmount(text, currency);

  function draw(currency: Address, price: bigint): ReactNode {
    const { added, total } = quoteAdditions({ fees, currency, amount: price });
    const { deducted, toHolder } = quoteDeductions({ fees, currency, released: price });
    const lines = (charges: readonly Charge[], sign: string): ReactNode =>
      charges.map(({ fee, amount }, index) => (
        <Detail
          key={index}
          label={cleanText(labelled[fees.indexOf(fee)]?.label, MAX_FEE_LABEL_BYTES)}
        >
          {sign} <Amount value={amount} currency={currency} />
        </Detail>
      ));
    return (
      <Details>
        {lines(added, "+")}
        <Detail strong label="The member pays">
          <Amount value={total} currency={currency} />
        </Detail>
        {lines(deducted, "−")}
        <Detail strong label="The holder gets">
          <Amount value={toHolder} currency={currency} />
        </Detail>
      </Details>
    );
  }

  return (
    <div role="group" aria-label="Example" className="space-y-4 rounded-lg bg-subtle p-3.5 sm:p-4">
      <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
        <AmountField label="Try a price" currency={currency} value={text} onChange={setText} />
        <CurrencyField label="Paid in" value={currency} onChange={setCurrency} />
      </div>
      {currency && price !== undefined && draw(currency, price)}
    </div>
  );
}
