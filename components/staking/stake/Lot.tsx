"use client";

import { useState, type ReactNode } from "react";

import { CollectionName } from "@/components/nfts/CollectionName";
import { NftGrid } from "@/components/nfts/NftGrid";
import { TickingReward } from "@/components/staking/RewardAmounts";
import { LotTimeline } from "@/components/staking/stake/LotTimeline";
import { Badge } from "@/components/ui/Badge";
import { Time } from "@/components/ui/Time";
import { WriteButton } from "@/components/write/WriteButton";
import { usePoolTime } from "@/hooks/staking/usePool";
import type { StakeNotes } from "@/hooks/staking/useStakerView";
import { NFTS_PER_CALL, type StakeLot } from "@/lib/staking/lots";
import type { Pool } from "@/lib/staking/pools";
import { getStakePhase, type StakePhase } from "@/lib/staking/positions";
import { projectRewards } from "@/lib/staking/rewards";
import { claimNfts, unstakeNfts } from "@/lib/staking/stake";
import { countNfts } from "@/lib/staking/wording";
import { inBatches } from "@/lib/tx/batches";
import type { Tone } from "@/lib/ui/types";

const PHASES: Record<StakePhase, { tone: Tone; label: string }> = {
  locked: { tone: "neutral", label: "Locked" },
  unlocked: { tone: "accent", label: "Unlocked" },
  unbonding: { tone: "warn", label: "Unbonding" },
  claimable: { tone: "good", label: "Ready to claim" },
};

interface LotProps {
  pool: Pool;
  lot: StakeLot;
  notes: StakeNotes;
}

/** NFTs that share their dates: their pictures, their timeline and their next step. */
export function Lot({ pool, lot: { key, first, ids, accrued }, notes }: LotProps): ReactNode {
  const { address, isClosed } = pool;
  const { collection } = first;
  const now = usePoolTime(pool);
  const phase = getStakePhase(first, { now, isClosed });
  const isStaked = first.unstakedAt === 0n;
  const isDue = phase === "unlocked" || phase === "claimable";
  const comesBack = !isStaked || isClosed || first.unbondingPeriod === 0n;
  const earned = accrued + projectRewards(pool, isStaked ? BigInt(ids.length) : 0n, now);

  const [picked, pick] = useState<readonly bigint[]>();
  const selected = ids.filter((id) => picked?.includes(id) ?? true);
  const move = isStaked ? unstakeNfts : claimNfts;
  const wait = (
    <>
      {isStaked ? "Locked" : "Unbonding"} until{" "}
      <Time value={isStaked ? first.unlockAt : first.releaseAt} />.
    </>
  );

  return (
    <li className="space-y-4 py-6 first:pt-0 last:pb-0">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1 text-sm">
        <h3 className="min-w-0 font-medium">
          <CollectionName address={collection} />
        </h3>
        <Badge tone={PHASES[phase].tone}>{PHASES[phase].label}</Badge>
        <span className="ml-auto text-muted">
          Earned <TickingReward pool={pool} value={earned} />
        </span>
      </div>
      <div className="grid gap-6 sm:grid-cols-2">
        <NftGrid
          label={`${PHASES[phase].label} NFTs`}
          collection={collection}
          ids={ids}
          {...(isDue && ids.length > 1 && { selected, onChange: pick })}
        />
        <LotTimeline position={first} phase={phase} isClosed={isClosed} />
      </div>
      <WriteButton
        id={`move-${address}-${key}`}
        variant={isStaked ? "secondary" : "primary"}
        label={`${isStaked ? "Unstake" : "Claim"} ${countNfts(selected.length)}`}
        doneMessage={comesBack ? "Your NFTs are back in your wallet" : "Unbonding has begun"}
        call={inBatches(selected, NFTS_PER_CALL).map((batch) =>
          move({ address, collection, ids: batch }),
        )}
        disabledReason={isDue ? selected.length === 0 && "Select at least one NFT." : wait}
        onSuccess={() => {
          pick(undefined);
          if (comesBack) notes.forget(collection, selected);
        }}
      />
    </li>
  );
}
