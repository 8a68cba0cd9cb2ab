"use client";

import type { ReactNode } from "react";

import { Amount } from "@/components/ui/Amount";
import { useCurrency } from "@/hooks/money/useCurrency";
import { usePoolTime } from "@/hooks/staking/usePool";
import type { Pool } from "@/lib/staking/pools";
import { getClaimableAt, type StakerView } from "@/lib/staking/stakerView";
import { DAY } from "@/lib/text/format";

type Terms = Pick<Pool, "rewardCurrency" | "rewardPerSecond">;

/** Enough decimal places for one second of one NFT's reward to show. */
export function useTickDecimals({ rewardCurrency, rewardPerSecond }: Terms): number {
  const decimals = useCurrency(rewardCurrency).data?.decimals ?? 0;
  return Math.max(decimals - String(rewardPerSecond).length + 1, 2);
}

/** A sum of rewards that grows by the second. Its width holds still. */
export function TickingReward({ pool, value }: { pool: Terms; value: bigint }): ReactNode {
  const places = useTickDecimals(pool);
  return (
    <Amount
      value={value}
      currency={pool.rewardCurrency}
      maxDecimals={places}
      minDecimals={value === 0n ? 0 : places}
    />
  );
}

export function ClaimableReward({ view }: { view: StakerView }): ReactNode {
  return <TickingReward pool={view.pool} value={getClaimableAt(view, usePoolTime(view.pool))} />;
}

/** What `count` NFTs earn in a day. */
export function DailyReward({ pool, count = 1n }: { pool: Terms; count?: bigint }): ReactNode {
  const value = pool.rewardPerSecond * DAY * count;
  const places = useTickDecimals(pool);
  return <Amount value={value} currency={pool.rewardCurrency} maxDecimals={Math.max(places, 6)} />;
}
