"use client";

import type { ReactNode } from "react";

import { usePoolTime } from "@/hooks/staking/usePool";
import type { Pool } from "@/lib/staking/pools";
import { getPoolStatus, getRewardRunway } from "@/lib/staking/rewards";
import { DAY, formatDuration } from "@/lib/text/format";

const YEAR = 365n * DAY;

/** A length of time for which funds last, as roughly as a person would say it. */
export function formatRunway(seconds: bigint): string {
  if (seconds > 100n * YEAR) return "over 100 years";
  return formatDuration(seconds, seconds >= 30n * DAY && seconds < YEAR ? 1 : 2);
}

/** How long a pool's funds last for what is staked now, or for one NFT if nothing is. */
export function Runway({ pool }: { pool: Pool }): ReactNode {
  const now = usePoolTime(pool);
  const status = getPoolStatus(pool, now);
  if (status !== "paying") return <>{status === "closed" ? "Closed" : "Used up"}</>;
  const seconds =
    pool.fundsRunOutAt === undefined
      ? getRewardRunway(pool.unearned, pool.rewardPerSecond, 1n)
      : pool.fundsRunOutAt - now;
  return <span className="inline-block first-letter:uppercase">{formatRunway(seconds)}</span>;
}
