"use client";

import type { ReactNode } from "react";
import { zeroAddress } from "viem";

import { OwnerActions } from "@/components/modules/OwnerActions";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Card } from "@/components/ui/Card";
import { Detail, Details } from "@/components/ui/Details";
import { Notice } from "@/components/ui/Notice";
import { WriteButton } from "@/components/write/WriteButton";
import { useWallet } from "@/hooks/chain/useWallet";
import { sameAddress } from "@/lib/chain/address";
import { acceptModuleOwnership, offerModuleOwnership, type ModuleSummary } from "@/lib/modules";

export function OwnershipCard({ module: owned }: { module: ModuleSummary }): ReactNode {
  const { address, owner, pendingOwner } = owned;
  const { account } = useWallet();
  const isOwner = sameAddress(owner, account);
  const isFrozen = owner === zeroAddress;

  return (
    <Card title="About">
      <Details>
        <Detail label="Address">
          <AddressLabel address={address} />
        </Detail>
        <Detail
          label="Owner"
          hint={isFrozen ? "It is frozen, and can never be edited." : "Only the owner can edit it."}
        >
          {isFrozen ? "Nobody" : <AddressLabel address={owner} />}
        </Detail>
        {pendingOwner !== zeroAddress && (
          <Detail label="Offered to">
            <AddressLabel address={pendingOwner} />
          </Detail>
        )}
      </Details>
      {sameAddress(pendingOwner, account) && (
        <Notice
          title="This module is offered to you"
          action={
            <WriteButton
              size="sm"
              id={`accept-${address}`}
              label="Accept it"
              doneMessage="The module is yours"
              call={acceptModuleOwnership({ address })}
            />
          }
        >
          Once you accept, you alone can edit it.
        </Notice>
      )}
      {isOwner && pendingOwner !== zeroAddress && (
        <WriteButton
          variant="secondary"
          size="sm"
          id={`unoffer-${address}`}
          label="Withdraw the offer"
          doneMessage="The offer is withdrawn"
          call={offerModuleOwnership({ address, to: zeroAddress })}
        />
      )}
      {isOwner && <OwnerActions module={owned} />}
    </Card>
  );
}
