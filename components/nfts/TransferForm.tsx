"use client";

import { useState, type ReactNode } from "react";
import type { Address } from "viem";

import { RecipientField } from "@/components/addresses/RecipientField";
import { WriteButton } from "@/components/write/WriteButton";
import { useRecipient } from "@/hooks/addresses/useRecipient";
import { sameAddress } from "@/lib/chain/address";
import type { Call } from "@/lib/chain/call";

interface TransferFormProps {
  /** Names the write, so that it is found again after a reload. */
  id: string;
  owner: Address;
  /** Why it cannot be transferred now. */
  blocker?: string | false;
  call: (to: Address) => Call;
  onDone: () => void;
}

/** Hands an NFT that holds money to a new owner. */
export function TransferForm({ id, owner, blocker, call, onDone }: TransferFormProps): ReactNode {
  const [text, setText] = useState("");
  const { address: to, problem: unfit } = useRecipient(text);

  const problem = blocker || unfit || (sameAddress(to, owner) && "That is your own address.");

  return (
    <>
      <RecipientField
        label="New owner"
        hint="Check it carefully. A transfer cannot be undone."
        value={text}
        onChange={setText}
      />
      <WriteButton
        id={id}
        label="Transfer"
        doneMessage="The token has a new owner"
        fullWidth
        disabledReason={problem}
        call={to && call(to)}
        onSuccess={onDone}
      />
    </>
  );
}
