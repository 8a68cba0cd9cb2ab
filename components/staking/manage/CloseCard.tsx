"use client";

import { useState, type ReactNode } from "react";

import { RecipientField } from "@/components/addresses/RecipientField";
import { FieldRow } from "@/components/staking/manage/FieldRow";
import { Amount } from "@/components/ui/Amount";
import { Card } from "@/components/ui/Card";
import { Checkbox } from "@/components/ui/Checkbox";
import { WriteButton } from "@/components/write/WriteButton";
import { useRecipient } from "@/hooks/addresses/useRecipient";
import { closePool, withdrawUnearnedRewards } from "@/lib/staking/manage";
import type { Pool } from "@/lib/staking/pools";

export function CloseCard({ pool }: { pool: Pool }): ReactNode {
  const [isSure, setSure] = useState(false);
  if (pool.isClosed) return <UnearnedCard pool={pool} />;
  return (
    <Card
      title="Close the pool"
      description="Rewards stop and every wait is lifted. Stakers keep what they have earned, and you can withdraw the rest."
    >
      <Checkbox
        label="I understand that it can't be reopened"
        checked={isSure}
        onChange={setSure}
      />
      <WriteButton
        id={`close-${pool.address}`}
        variant="danger"
        label="Close for good"
        doneMessage="The pool is closed"
        call={closePool(pool)}
        disabledReason={!isSure && "Tick the box first."}
      />
    </Card>
  );
}

function UnearnedCard({ pool }: { pool: Pool }): ReactNode {
  const { address, unearned, rewardCurrency } = pool;
  const [text, setText] = useState<string>(pool.owner);
  const { address: to, problem } = useRecipient(text);
  return (
    <Card
      title="Unearned funds"
      description={
        <>
          The pool holds <Amount value={unearned} currency={rewardCurrency} /> beyond what it owes.
        </>
      }
    >
      <FieldRow
        field={<RecipientField label="Send them to" value={text} onChange={setText} />}
        id={`unearned-${address}`}
        variant="primary"
        label="Withdraw"
        doneMessage="The unearned funds are withdrawn"
        currency={rewardCurrency}
        call={to && withdrawUnearnedRewards({ address, to })}
        disabledReason={unearned === 0n ? "Nothing is left." : problem}
      />
    </Card>
  );
}
