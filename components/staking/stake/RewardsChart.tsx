"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";

import { Chart } from "@/components/ui/Chart";
import { useIndex } from "@/hooks/indexer/useIndex";
import { usePoolTime } from "@/hooks/staking/usePool";
import type { AsJson, Page } from "@/lib/indexer/page";
import { getRewardCurve } from "@/lib/staking/rewardCurve";
import type { PoolEventRow } from "@/lib/staking/rows";
import { getClaimableAt, type StakerView } from "@/lib/staking/stakerView";

/** All that the account has earned in the pool. It needs the indexer, and is left out without it. */
export function RewardsChart({ view, account }: { view: StakerView; account: Address }): ReactNode {
  const { pool } = view;
  const time = usePoolTime(pool);
  const { data } = useIndex<Page<AsJson<PoolEventRow>>>(`pools/${pool.address}/events`, {
    account,
    pageSize: 500,
  });
  const events = (data?.items ?? []).toReversed().map((event) => ({
    ...event,
    time: BigInt(event.time),
    accountClaimed: BigInt(event.accountClaimed),
  }));
  const points = getRewardCurve(events, { time, earned: getClaimableAt(view, time) });
  if (!points.at(-1)?.value) return null;
  return (
    <Chart label="Earned in all, claimed or not" currency={pool.rewardCurrency} points={points} />
  );
}
