"use client";

import type { ReactNode } from "react";

import { ModulesPanel } from "@/components/modules/ModulesPanel";
import { CloseCard } from "@/components/staking/manage/CloseCard";
import { CollectionsCard } from "@/components/staking/manage/CollectionsCard";
import { HandoverCard } from "@/components/staking/manage/HandoverCard";
import { ManagersCard } from "@/components/staking/manage/ManagersCard";
import { StrayCard } from "@/components/staking/manage/StrayCard";
import { WaitsCard } from "@/components/staking/manage/WaitsCard";
import { Notice } from "@/components/ui/Notice";
import { POOL_HOST_ID, type Pool } from "@/lib/staking/pools";

export function ManageTab({ pool, isOwner }: { pool: Pool; isOwner: boolean }): ReactNode {
  const isOpen = !pool.isClosed;
  return (
    <>
      {!isOwner && (
        <Notice title="You are a manager of this pool">
          Managers set its waits and collections while it is open. The rest is up to its owner.
        </Notice>
      )}
      {isOpen && <WaitsCard pool={pool} />}
      {isOpen && <CollectionsCard pool={pool} />}
      {isOwner && (
        <>
          {isOpen && (
            <ModulesPanel address={pool.address} hostId={POOL_HOST_ID} hostKind="pool" canEdit />
          )}
          {isOpen && <ManagersCard pool={pool} />}
          <StrayCard pool={pool} />
          <HandoverCard pool={pool} />
          <CloseCard pool={pool} />
        </>
      )}
    </>
  );
}
