"use client";

import { useState, type ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { RecipientField } from "@/components/addresses/RecipientField";
import { Amount } from "@/components/ui/Amount";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { Checkbox } from "@/components/ui/Checkbox";
import { Notice } from "@/components/ui/Notice";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useEarnings } from "@/hooks/access/useEarnings";
import { useManageView } from "@/hooks/access/useManageView";
import { useRecipient } from "@/hooks/addresses/useRecipient";
import { transferAccess } from "@/lib/access/manage";
import { sameAddress } from "@/lib/chain/address";

export function TransferCard({ access }: TabProps): ReactNode {
  const ref = useAccessRef(access.id);
  const { show } = useManageView();
  const sums = useEarnings(access.id).data?.filter(({ amount }) => amount > 0n) ?? [];
  const [text, setText] = useState("");
  const [isSure, setSure] = useState(false);
  const { address: to, problem: unfit } = useRecipient(text);
  const refusal = sameAddress(to, access.holder) && "You hold it already.";

  let problem: string | undefined;
  if (!isSure) problem = "Tick the box first.";
  if (!to || refusal) problem = unfit ?? "Enter the new owner's address.";

  return (
    <Card
      title="Transfer this access"
      description={`The new owner takes over its buyers, prices and settings${access.wrapped ? ", and the NFT inside it" : ""}. Buyers keep their terms.`}
    >
      <Notice
        tone="warn"
        title="Earnings that you have not withdrawn pass with it"
        action={
          <Button variant="secondary" size="sm" onClick={() => show({ tab: "overview" })}>
            Withdraw first
          </Button>
        }
      >
        That is{" "}
        {sums.map(({ currency, amount }) => (
          <span key={currency}>
            <Amount value={amount} currency={currency} className="font-semibold" /> and{" "}
          </span>
        ))}
        whatever has flowed from streams, or is held for you, and is not paid out yet.
      </Notice>
      <Notice tone="warn" title="Deadlines keep running">
        Stages to deliver and disputes to answer fall to the new owner, with the time that is left.
      </Notice>
      <form className="space-y-5">
        <RecipientField label="New owner" error={refusal} value={text} onChange={setText} />
        <Checkbox
          label="I understand that only the new owner can give it back"
          checked={isSure}
          onChange={setSure}
        />
        <WriteButton
          id={`transfer-access-${access.id}`}
          type="submit"
          label="Transfer"
          doneMessage="The access is transferred"
          variant="danger"
          call={to && transferAccess({ ...ref, from: access.holder, to })}
          disabledReason={problem}
        />
      </form>
    </Card>
  );
}
