"use client";

import { useState, type ReactNode } from "react";

import { AmountField } from "@/components/ui/AmountField";
import { Card } from "@/components/ui/Card";
import { WriteButton } from "@/components/write/WriteButton";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useAmount } from "@/hooks/money/useAmount";
import { useBalance } from "@/hooks/money/useBalance";
import type { BackedToken } from "@/lib/backed/reads";
import { topUpBackedToken } from "@/lib/backed/writes";

export function TopUpCard({ token, isOwner }: { token: BackedToken; isOwner: boolean }): ReactNode {
  const address = useDeployment().contracts.BackedNFT;
  const { id, currency } = token;
  // The owner is noted as the amount is typed, so that a sale after that stops the top-up.
  const [{ text, owner }, setTyped] = useState({ text: "", owner: token.owner });
  const { data: balance } = useBalance(currency);
  const amount = useAmount(text, currency);

  let problem: string | undefined;
  if (!amount) problem = "Enter an amount.";
  else if (balance !== undefined && amount > balance) problem = "That is more than you have.";
  else if (owner !== token.owner)
    problem = "The token has a new owner. Enter the amount again to fund them.";

  const setText = (typed: string): void => setTyped({ text: typed, owner: token.owner });
  return (
    <Card
      title="Top up"
      description={
        isOwner
          ? "Add to what the token holds."
          : "What you add belongs to the token's owner. You cannot take it back."
      }
    >
      <AmountField
        label="Amount to add"
        currency={currency}
        max={balance}
        value={text}
        onChange={setText}
      />
      <WriteButton
        id={`top-up-backed-${id}`}
        label="Top up"
        doneMessage="The token is topped up"
        variant="secondary"
        disabledReason={problem}
        call={amount ? topUpBackedToken({ address, id, currency, amount, owner }) : undefined}
        onSuccess={() => setText("")}
      />
    </Card>
  );
}
