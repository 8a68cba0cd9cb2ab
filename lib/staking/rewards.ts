import type { Pool } from "@/lib/staking/pools";

type Funds = Pick<Pool, "blockTime" | "fundsRunOutAt" | "rewardPerSecond">;

/** `paying` includes a funded pool with nothing staked. `dry` cannot pay for the next second. */
export type PoolStatus = "paying" | "dry" | "closed";

/** What `count` staked NFTs earn from the block that `pool` was read at until `time`. */
export function projectRewards(pool: Funds, count: bigint, time: bigint): bigint {
  const { blockTime, fundsRunOutAt = blockTime, rewardPerSecond } = pool;
  const end = time < fundsRunOutAt ? time : fundsRunOutAt;
  return end > blockTime ? (end - blockTime) * count * rewardPerSecond : 0n;
}

export function getPoolStatus(
  pool: Funds & Pick<Pool, "isClosed" | "unearned">,
  now: bigint,
): PoolStatus {
  if (pool.isClosed) return "closed";
  if (pool.fundsRunOutAt === undefined) {
    return pool.unearned < pool.rewardPerSecond ? "dry" : "paying";
  }
  return now < pool.fundsRunOutAt ? "paying" : "dry";
}

/** The whole seconds for which `funds` pay `count` NFTs. */
export function getRewardRunway(funds: bigint, rewardPerSecond: bigint, count: bigint): bigint {
  return funds / (rewardPerSecond * count);
}

/** The smallest rate per second that pays at least `amount` in each `period`. */
export function getRewardRate(amount: bigint, period: bigint): bigint {
  return (amount + period - 1n) / period;
}
