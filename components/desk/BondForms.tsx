"use client";

import { useState, type ReactNode } from "react";
import type { Address } from "viem";

import { RecipientField } from "@/components/addresses/RecipientField";
import { AmountField } from "@/components/ui/AmountField";
import { CurrencyField } from "@/components/ui/CurrencyField";
import { WriteButton } from "@/components/write/WriteButton";
import { useRecipient } from "@/hooks/addresses/useRecipient";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useAmount } from "@/hooks/money/useAmount";
import { useBalance } from "@/hooks/money/useBalance";
import { depositBond, withdrawBond } from "@/lib/access/bonds";
import type { CurrencyAmount } from "@/lib/access/types";
import { ETH } from "@/lib/chain/call";

export function AddBondForm({ onDone }: { onDone: () => void }): ReactNode {
  const { contracts } = useDeployment();
  const [currency, setCurrency] = useState<Address | undefined>(ETH);
  const [text, setText] = useState("");
  const amount = useAmount(text, currency);
  const balance = useBalance(currency).data;
  return (
    <form className="space-y-5">
      <CurrencyField
        label="Currency"
        hint="The same as the terms that you operate."
        value={currency}
        onChange={setCurrency}
      />
      <AmountField
        label="Amount"
        currency={currency}
        value={text}
        onChange={setText}
        max={balance}
      />
      <WriteButton
        id="add-bond"
        type="submit"
        label="Add to bond"
        doneMessage="Your bond is larger"
        fullWidth
        call={currency && amount ? depositBond({ contracts, currency, amount }) : undefined}
        disabledReason={!amount && "Enter an amount."}
        onSuccess={onDone}
      />
    </form>
  );
}

interface WithdrawBondFormProps {
  account: Address;
  free: CurrencyAmount;
  onDone: () => void;
}

export function WithdrawBondForm({ account, free, onDone }: WithdrawBondFormProps): ReactNode {
  const { contracts } = useDeployment();
  const { currency } = free;
  const [text, setText] = useState("");
  const [recipient, setRecipient] = useState<string>(account);
  const amount = useAmount(text, currency);
  const { address: to, problem } = useRecipient(recipient);
  return (
    <form className="space-y-5">
      <AmountField
        label="Amount"
        currency={currency}
        value={text}
        onChange={setText}
        max={free.amount}
        maxLabel="Free"
      />
      <RecipientField label="Send to" value={recipient} onChange={setRecipient} />
      <WriteButton
        id={`withdraw-bond-${currency}`}
        type="submit"
        label="Withdraw"
        doneMessage="It is withdrawn from your bond"
        fullWidth
        call={amount && to ? withdrawBond({ contracts, currency, amount, to }) : undefined}
        disabledReason={
          ((!amount || amount > free.amount) && "Enter an amount that is free.") || problem
        }
        onSuccess={onDone}
      />
    </form>
  );
}
