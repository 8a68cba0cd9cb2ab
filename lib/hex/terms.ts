import { HEX_FULL_FEE } from "@/lib/money/hexFee";

const DAY = 86_400n;

export const MAX_HEX_DAYS = 5555;

/** The fee for a rate in basis points (100 is 1%), rounded down. */
export function hexFeeFromBps(bps: bigint): bigint {
  return (HEX_FULL_FEE * bps) / 10_000n;
}

/** How `stake` divides an amount. The fee rounds up. */
export function quoteHexStake(total: bigint, fee: bigint): { kept: bigint; principal: bigint } {
  const kept = (total * fee + HEX_FULL_FEE - 1n) / HEX_FULL_FEE;
  return { kept, principal: total - kept };
}

export interface HexSchedule {
  /** The term begins at the next midnight, UTC. Ending before then returns the principal. */
  locksAt: bigint;
  maturesAt: bigint;
  /** From here on, HEX takes 1/700 of the return for each day. */
  lateAt: bigint;
}

/** The dates that HEX gives a stake opened at `startedAt`. */
export function getHexSchedule(startedAt: bigint, days: number): HexSchedule {
  const locksAt = (startedAt / DAY + 1n) * DAY;
  const maturesAt = locksAt + BigInt(days) * DAY;
  // The day of maturity and the 14 days after it are free.
  return { locksAt, maturesAt, lateAt: maturesAt + 15n * DAY };
}

export type HexPhase = "pending" | "early" | "mature" | "late";

export function getHexPhase({ locksAt, maturesAt, lateAt }: HexSchedule, now: bigint): HexPhase {
  if (now < locksAt) return "pending";
  if (now < maturesAt) return "early";
  return now < lateAt ? "mature" : "late";
}
