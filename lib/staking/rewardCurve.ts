import type { PoolEventRow } from "@/lib/staking/rows";

export type Moment = Pick<PoolEventRow, "kind" | "time" | "accountStaked" | "accountClaimed">;

interface Point {
  time: bigint;
  value: bigint;
}

/** A time in which the staker's count of NFTs did not change. */
interface Stretch {
  from: bigint;
  to: bigint;
  /** What those NFTs earn in a second, while the pool has funds. */
  rate: bigint;
}

interface PoolNow {
  time: bigint;
  /** What the staker can claim. */
  earned: bigint;
  rewardPerSecond: bigint;
  isPaying: boolean;
  /** When the pool was funded, by anyone, oldest first. */
  refills: readonly bigint[];
}

/**
 * All that a staker has earned, over time, from their events (oldest first). It is exact at each
 * claim and at the end. No event says when funds ran out, so several pauses between two claims are
 * drawn as one.
 */
export function getRewardCurve(events: readonly Moment[], now: PoolNow): Point[] {
  const start = events.findIndex(({ accountStaked }) => accountStaked > 0);
  const [first, last] = [events[start], events.at(-1)];
  if (!first || !last) return [];
  const end: Moment = {
    ...last,
    kind: "rewardsClaimed",
    time: now.time > last.time ? now.time : last.time,
    accountClaimed: last.accountClaimed + now.earned,
  };

  const points: Point[] = [{ time: first.time, value: first.accountClaimed }];
  let before = first;
  let stretches: Stretch[] = [];
  for (const moment of [...events.slice(start + 1), end]) {
    const rate = BigInt(before.accountStaked) * now.rewardPerSecond;
    stretches.push({ from: before.time, to: moment.time, rate });
    if (moment.kind === "rewardsClaimed") {
      // A pause that lasts until now was ended by no refill.
      const isUnended = moment === end && !now.isPaying && rate > 0n;
      const span = { base: before.accountClaimed, top: moment.accountClaimed, end: moment.time };
      points.push(...drawSpan(stretches, span, isUnended ? [] : now.refills));
      stretches = [];
    }
    before = moment;
  }
  return points;
}

/** From one claim to the next: up at the full rate, flat once funds are out, and up from a refill. */
function drawSpan(
  stretches: readonly Stretch[],
  { base, top, end }: { base: bigint; top: bigint; end: bigint },
  refills: readonly bigint[],
): Point[] {
  const gainSince = (time: bigint): bigint =>
    stretches.reduce((sum, { from, to, rate }) => {
      const since = time > from ? time : from;
      return to > since ? sum + (to - since) * rate : sum;
    }, 0n);
  // The pause ended at the first refill from which the full rate does not overshoot.
  const pauseEnd = refills.find((time) => time < end && gainSince(time) <= top - base) ?? end;
  const flat = top - gainSince(pauseEnd);

  let value = base;
  return stretches.flatMap(({ from, to, rate }) => {
    const inside: Point[] = [];
    const dryAt = rate > 0n && value < flat ? from + (flat - value) / rate : to;
    if (dryAt < to && dryAt < pauseEnd) inside.push({ time: dryAt, value: flat });
    if (pauseEnd > from && pauseEnd < to) inside.push({ time: pauseEnd, value: flat });
    const full = value + (to - from) * rate;
    value = to >= pauseEnd ? top - gainSince(to) : full < flat ? full : flat;
    return [...inside, { time: to, value }];
  });
}
