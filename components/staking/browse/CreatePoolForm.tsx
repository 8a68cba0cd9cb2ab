"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";

import { ModulesField } from "@/components/modules/ModulesField";
import { RewardFields } from "@/components/staking/browse/RewardFields";
import { CollectionFields } from "@/components/staking/CollectionFields";
import { EpochLengthField, LockField, UnbondingField } from "@/components/staking/WaitFields";
import { Disclosure } from "@/components/ui/Disclosure";
import { DurationField } from "@/components/ui/DurationField";
import { TextField } from "@/components/ui/TextField";
import { WriteButton } from "@/components/write/WriteButton";
import { useDraft } from "@/hooks/browser/useDraft";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useCurrency } from "@/hooks/money/useCurrency";
import { createPool, getCreatedPoolAddress } from "@/lib/staking/manage";
import {
  BLANK_POOL,
  findNameProblem,
  readPoolDraft,
  type PoolDraft,
} from "@/lib/staking/poolDraft";
import { POOL_LIMITS } from "@/lib/staking/pools";

export function CreatePoolForm(): ReactNode {
  const { contracts } = useDeployment();
  const address = contracts.StakingPoolFactory;
  const router = useRouter();
  const blank = { ...BLANK_POOL, collections: [contracts.DemoNFT ?? ""] };
  const [draft, setDraft, clearDraft] = useDraft<PoolDraft>("pool", 1, blank);
  const change = (changes: Partial<PoolDraft>): void => setDraft((old) => ({ ...old, ...changes }));
  const { terms, problem } = readPoolDraft(draft, useCurrency(draft.rewardCurrency).data);

  return (
    <div className="space-y-5">
      <TextField
        label="Name"
        optional
        error={findNameProblem(draft.name)}
        value={draft.name}
        onChange={(name) => change({ name })}
      />
      <CollectionFields
        texts={draft.collections}
        onChange={(collections) => change({ collections })}
      />
      <RewardFields draft={draft} onChange={change} />
      <div className="grid gap-5 sm:grid-cols-2">
        <DurationField
          label="Minimum staking time"
          hint="An NFT can't be unstaked before this."
          max={POOL_LIMITS.hold}
          value={draft.minStakingTime}
          onChange={(minStakingTime) => change({ minStakingTime })}
        />
        <UnbondingField
          value={draft.unbondingPeriod}
          onChange={(unbondingPeriod) => change({ unbondingPeriod })}
        />
      </div>
      <div className="space-y-2">
        <Disclosure summary="Lock in epochs">
          <div className="grid gap-5 sm:grid-cols-2">
            <LockField
              epochLength={draft.epochLength}
              value={draft.lockPeriod}
              onChange={(lockPeriod) => change({ lockPeriod })}
            />
            <EpochLengthField
              value={draft.epochLength}
              onChange={(epochLength) => change({ epochLength })}
            />
          </div>
        </Disclosure>
        <Disclosure summary="Limit who can stake" defaultOpen={draft.modules.length > 0}>
          <ModulesField
            hostKind="pool"
            value={draft.modules}
            onChange={(modules) => change({ modules })}
          />
        </Disclosure>
      </div>
      <WriteButton
        id="create-pool"
        label="Create pool"
        doneMessage="Your pool is created"
        call={terms && createPool({ address, ...terms })}
        disabledReason={problem}
        onSuccess={(receipt) => {
          clearDraft();
          router.push(`/pools/${getCreatedPoolAddress(address, receipt)}`);
        }}
      />
    </div>
  );
}
