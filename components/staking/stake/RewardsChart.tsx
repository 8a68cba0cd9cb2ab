"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";

import { Chart } from "@/components/ui/Chart";
import { useIndex } from "@/hooks/indexer/useIndex";
import { usePoolTime } from "@/hooks/staking/usePool";
import type { AsJson, Page } from "@/lib/indexer/page";
import { getRewardCurve, type Moment } from "@/lib/staking/rewardCurve";
import { getPoolStatus } from "@/lib/staking/rewards";
import type { PoolEventRow } from "@/lib/staking/rows";
import { getClaimableAt, type StakerView } from "@/lib/staking/stakerView";

/** All that the account has earned in the pool. It needs the indexer, and is left out without it. */
export function RewardsChart({ view, account }: { view: StakerView; account: Address }): ReactNode {
  const { pool } = view;
  const time = usePoolTime(pool);
  const events = useEvents(pool.address, { account });
  const refills = useEvents(pool.address, { kind: "funded" });
  if (!events || !refills) return null;

  const points = getRewardCurve(events, {
    time,
    earned: getClaimableAt(view, time),
    rewardPerSecond: pool.rewardPerSecond,
    isPaying: getPoolStatus(pool, time) === "paying",
    refills: refills.map((refill) => refill.time),
  });
  if (!points.at(-1)?.value) return null;
  return (
    <Chart label="Earned in all, claimed or not" currency={pool.rewardCurrency} points={points} />
  );
}

/** The latest 500, oldest first. */
function useEvents(pool: Address, filter: Record<string, string>): Moment[] | undefined {
  const params = { ...filter, pageSize: 500 };
  const { data } = useIndex<Page<AsJson<PoolEventRow>>>(`pools/${pool}/events`, params);
  return data?.items.toReversed().map((event) => ({
    ...event,
    time: BigInt(event.time),
    accountClaimed: BigInt(event.accountClaimed),
  }));
}
