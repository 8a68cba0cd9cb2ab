"use client";

import { useState, type ReactNode } from "react";
import type { Address } from "viem";

import { RecipientField } from "@/components/addresses/RecipientField";
import { bind } from "@/components/forms/bind";
import { AmountField } from "@/components/ui/AmountField";
import { Card } from "@/components/ui/Card";
import { CopyField } from "@/components/ui/CopyField";
import { CurrencyField } from "@/components/ui/CurrencyField";
import { WriteButton } from "@/components/write/WriteButton";
import { useRecipient } from "@/hooks/addresses/useRecipient";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import { useAmount } from "@/hooks/money/useAmount";
import { useBalance } from "@/hooks/money/useBalance";
import { ETH } from "@/lib/chain/call";
import { sendFunds } from "@/lib/money/sendFunds";

/** A passkey account's address to pay into, and sending what it has elsewhere. */
export function SafeFundsCard({ safe }: { safe: Address }): ReactNode {
  const { chain, knownTokens } = useAppConfig();
  const [currency, setCurrency] = useState<Address | undefined>(knownTokens[0] ?? ETH);
  const [form, setForm] = useState({ amount: "", to: "" });
  const { field } = bind({ value: form, onChange: setForm, problems: [] });
  const balance = useBalance(currency).data;
  const amount = useAmount(form.amount, currency);
  const { address: to, problem } = useRecipient(form.to);
  return (
    <Card title="Funds">
      <div className="space-y-2">
        <p className="text-sm">
          Pay into this address on {chain.name} only. Keep a note of it: a second owner needs it.
        </p>
        <CopyField label="The account's address" text={safe} />
      </div>
      <form className="space-y-4 border-t pt-5">
        <CurrencyField label="Currency" value={currency} onChange={setCurrency} />
        <AmountField label="Amount" currency={currency} max={balance} {...field("amount")} />
        <RecipientField label="Send to" {...field("to")} />
        <WriteButton
          type="submit"
          label="Send"
          doneMessage="It is sent"
          call={currency && amount !== undefined && to && sendFunds({ currency, amount, to })}
          disabledReason={
            (!amount && "Enter an amount.") ||
            problem ||
            (amount !== undefined &&
              balance !== undefined &&
              amount > balance &&
              "That is more than the account has.")
          }
          onSuccess={() => setForm({ amount: "", to: "" })}
        />
      </form>
    </Card>
  );
}
