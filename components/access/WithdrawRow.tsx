"use client";

import { useState, type ReactNode } from "react";
import type { Address } from "viem";

import { RecipientField } from "@/components/addresses/RecipientField";
import { Amount } from "@/components/ui/Amount";
import { DialogButton } from "@/components/ui/DialogButton";
import { RoundedAmount } from "@/components/ui/RoundedAmount";
import { WriteButton } from "@/components/write/WriteButton";
import { useRecipient } from "@/hooks/addresses/useRecipient";
import type { CurrencyAmount } from "@/lib/access/types";
import type { Call } from "@/lib/chain/call";

export interface Withdrawal extends CurrencyAmount {
  id: string;
  /** Where the money comes from. */
  source: string;
  toCall: (to: Address) => Call;
}

const WORDS = { label: "Withdraw", doneMessage: "The money is withdrawn" };

/** A sum that can go to the wallet at a click, or to any other address. */
export function WithdrawRow({
  account,
  withdrawal,
}: {
  account: Address;
  withdrawal: Withdrawal;
}): ReactNode {
  const { id, source, currency, amount, toCall } = withdrawal;
  const [text, setText] = useState("");
  const { address: to, problem } = useRecipient(text);
  const sum = <Amount value={amount} currency={currency} />;
  return (
    <li className="flex flex-wrap items-center justify-between gap-x-4 gap-y-3 py-4 first:pt-0 last:pb-0">
      <div className="min-w-0">
        <p className="font-semibold">
          <RoundedAmount value={amount} currency={currency} />
        </p>
        <p className="text-[13px] text-muted">{source}</p>
      </div>
      <div className="flex flex-wrap gap-2">
        <WriteButton
          {...WORDS}
          id={id}
          currency={currency}
          size="sm"
          compact
          call={toCall(account)}
        />
        <DialogButton
          label="Send elsewhere"
          description={<>Withdraw {sum} to another address.</>}
          variant="ghost"
          size="sm"
        >
          {(close) => (
            <form className="space-y-5">
              <RecipientField label="Send to" value={text} onChange={setText} />
              <WriteButton
                {...WORDS}
                id={`${id}-elsewhere`}
                type="submit"
                currency={currency}
                fullWidth
                call={to && toCall(to)}
                disabledReason={problem}
                onSuccess={close}
              />
            </form>
          )}
        </DialogButton>
      </div>
    </li>
  );
}
