"use client";

import type { ReactNode } from "react";

import { AddressLabel } from "@/components/ui/AddressLabel";
import { Amount } from "@/components/ui/Amount";
import { Detail, Details } from "@/components/ui/Details";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useReceiptStyle } from "@/hooks/access/useReceiptStyle";
import { quoteDeductions, type Quote } from "@/lib/modules/fees";
import { MAX_FEE_LABEL_BYTES, type Fee, type LabelledFee } from "@/lib/modules/types";
import { isolate } from "@/lib/text/direction";
import { formatBps } from "@/lib/text/format";
import { cleanText } from "@/lib/text/userText";

/** A part of a price, or something that comes off it. */
export interface Reduction {
  label: string;
  amount: bigint;
}

interface ReceiptProps {
  quote: Quote;
  /** What the main amount is for. */
  label: string;
  /** In place of `label`: what the main amount is made of. */
  items?: readonly Reduction[] | undefined;
  /** The schedule that the quote was made with. */
  fees: readonly LabelledFee[];
  /** The quote is for what these leave. */
  reductions?: readonly Reduction[];
}

/** A payment with every fee on its own line, those that come out of the holder's share too. */
export function Receipt({ quote, label, items, fees, reductions = [] }: ReceiptProps): ReactNode {
  const { currency, amount, deposit, added, total } = quote;
  const { deducted } = quoteDeductions({
    fees: fees.map(({ fee }) => fee),
    currency,
    released: amount,
  });
  const { seller } = useJobWords();
  const listed = reductions.reduce((sum, off) => sum + off.amount, amount);
  const style = useReceiptStyle(quote);
  const nameOf = (fee: Fee): string =>
    cleanText(fees.find((one) => one.fee === fee)?.label, MAX_FEE_LABEL_BYTES) ?? "Fee";

  return (
    <div className="space-y-3">
      <Details>
        {(items ?? [{ label, amount: listed }]).map((item) => (
          <Detail key={item.label} label={item.label}>
            <Amount value={item.amount} currency={currency} {...style} />
          </Detail>
        ))}
        {reductions.map((off) => (
          <Detail key={off.label} label={off.label}>
            <Amount value={-off.amount} currency={currency} {...style} />
          </Detail>
        ))}
        {deposit > 0n && (
          <Detail label="Security deposit">
            <Amount value={deposit} currency={currency} {...style} />
          </Detail>
        )}
        {added.map(({ fee, amount: charged }, index) => (
          <Detail
            key={index}
            label={fee.percent ? `${isolate(nameOf(fee))} (${formatBps(fee.amount)})` : nameOf(fee)}
            hint={
              <>
                Kept by <AddressLabel address={fee.recipient} copy={false} />
              </>
            }
          >
            <Amount value={charged} currency={currency} {...style} />
          </Detail>
        ))}
        <Detail label="Total now" strong>
          <Amount value={total} currency={currency} {...style} />
        </Detail>
      </Details>
      {amount > 0n &&
        deducted.map(({ fee }, index) => (
          <p key={index} className="text-[13px] text-muted">
            {nameOf(fee)}:{" "}
            {fee.percent ? (
              formatBps(fee.amount)
            ) : (
              <Amount value={fee.amount} currency={currency} />
            )}{" "}
            of the {seller}&apos;s share goes to{" "}
            <AddressLabel address={fee.recipient} copy={false} />, at no cost to you.
          </p>
        ))}
    </div>
  );
}
