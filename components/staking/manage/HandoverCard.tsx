"use client";

import { useState, type ReactNode } from "react";
import { zeroAddress } from "viem";

import { FieldRow } from "@/components/staking/manage/FieldRow";
import { AddressField } from "@/components/ui/AddressField";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Card } from "@/components/ui/Card";
import { WriteButton } from "@/components/write/WriteButton";
import { readAddress } from "@/lib/chain/address";
import { offerPoolOwnership } from "@/lib/staking/manage";
import type { Pool } from "@/lib/staking/pools";

export function HandoverCard({
  pool: { address, owner, pendingOwner },
}: {
  pool: Pool;
}): ReactNode {
  const [text, setText] = useState("");
  const to = readAddress(text);
  const isOther = to !== undefined && to !== owner && to !== zeroAddress;

  return (
    <Card
      title="Hand over"
      description="The pool changes hands when the new owner accepts. Its unearned funds go with it."
    >
      {pendingOwner === zeroAddress ? (
        <FieldRow
          field={<AddressField label="New owner" value={text} onChange={setText} />}
          id={`offer-${address}`}
          label="Offer the pool"
          doneMessage="The pool is on offer"
          call={isOther && offerPoolOwnership({ address, to })}
          disabledReason={!isOther && "Enter another account's address."}
          onSuccess={() => setText("")}
        />
      ) : (
        <>
          <p className="text-sm">
            Waiting for <AddressLabel address={pendingOwner} copy={false} /> to accept.
          </p>
          <WriteButton
            id={`withdraw-offer-${address}`}
            variant="secondary"
            label="Withdraw the offer"
            doneMessage="The offer is withdrawn"
            call={offerPoolOwnership({ address, to: zeroAddress })}
          />
        </>
      )}
    </Card>
  );
}
