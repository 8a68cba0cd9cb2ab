"use client";

import type { ReactNode } from "react";

import { DailyReward } from "@/components/staking/RewardAmounts";
import { formatRunway } from "@/components/staking/Runway";
import { Detail, Details } from "@/components/ui/Details";
import { Notice } from "@/components/ui/Notice";
import { Time } from "@/components/ui/Time";
import { usePoolTime } from "@/hooks/staking/usePool";
import type { Pool } from "@/lib/staking/pools";
import { getRewardRunway, projectRewards } from "@/lib/staking/rewards";
import { formatDuration } from "@/lib/text/format";

/** What staking `count` more NFTs would earn, and how long it would tie them up. */
export function StakeSummary({ pool, count }: { pool: Pool; count: bigint }): ReactNode {
  const { holdPeriod, unbondingPeriod, rewardPerSecond, totalStaked } = pool;
  const now = usePoolTime(pool);
  const funds = pool.unearned - projectRewards(pool, totalStaked, now);
  const runway = getRewardRunway(funds, rewardPerSecond, totalStaked + count);

  return (
    <>
      <Details className="rounded-lg bg-subtle p-4">
        <Detail label="You earn">
          <DailyReward pool={pool} count={count} /> a day
        </Detail>
        <Detail label="You can unstake">
          {holdPeriod === 0n ? (
            "At any time"
          ) : (
            <>
              From <Time value={now + holdPeriod} />
            </>
          )}
        </Detail>
        <Detail label="You get them back">
          {unbondingPeriod === 0n
            ? "As you unstake"
            : `${formatDuration(unbondingPeriod)} after unstaking`}
        </Detail>
      </Details>
      {runway <= holdPeriod && (
        <Notice tone="warn">
          {runway > 0n
            ? `With yours, the funds last only ${formatRunway(runway)}, and the lock runs on after that.`
            : "The pool has no funds, so these earn nothing until someone adds some."}
        </Notice>
      )}
    </>
  );
}
