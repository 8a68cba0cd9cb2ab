import type { StakePosition } from "@/lib/staking/positions";

/** The most NFTs that one transaction moves. It takes fewer if their gas is too much. */
export const NFTS_PER_CALL = 50;

/** Positions of one collection that share all their dates, and so can be shown and moved together. */
export interface StakeLot {
  key: string;
  /** Stands for the dates of all. */
  first: StakePosition;
  ids: bigint[];
  accrued: bigint;
}

/** Groups positions into lots: the unstaked first, then the oldest. */
export function groupIntoLots(positions: readonly StakePosition[]): StakeLot[] {
  const lots = new Map<string, StakeLot>();
  for (const position of positions.toSorted(byProgress)) {
    const { collection, stakedAt, unlockAt, unbondingPeriod, unstakedAt } = position;
    const key = [collection, stakedAt, unlockAt, unbondingPeriod, unstakedAt].join();
    const lot = lots.get(key) ?? { key, first: position, ids: [], accrued: 0n };
    lot.ids.push(position.id);
    lot.accrued += position.accrued;
    lots.set(key, lot);
  }
  return [...lots.values()];
}

function byProgress(a: StakePosition, b: StakePosition): number {
  const staked = Number(a.unstakedAt === 0n) - Number(b.unstakedAt === 0n);
  return staked || Number(a.releaseAt - b.releaseAt || a.stakedAt - b.stakedAt || a.id - b.id);
}
