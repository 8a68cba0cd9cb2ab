import type { PoolEventRow } from "@/lib/staking/rows";

type Moment = Pick<PoolEventRow, "kind" | "time" | "accountStaked" | "accountClaimed">;

interface Point {
  time: bigint;
  value: bigint;
}

/**
 * All that a staker has earned, over time, from their events (oldest first) and what they can claim
 * now. It is exact at each claim and at the end. In between, the gain is spread by NFT-seconds, so
 * a pause for lack of funds shows as a gentler slope.
 */
export function getRewardCurve(
  events: readonly Moment[],
  now: { time: bigint; earned: bigint },
): Point[] {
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
  let sinceClaim: { time: bigint; nftSeconds: bigint }[] = [];
  let nftSeconds = 0n;
  for (const moment of [...events.slice(start + 1), end]) {
    nftSeconds += (moment.time - before.time) * BigInt(before.accountStaked);
    sinceClaim.push({ time: moment.time, nftSeconds });
    if (moment.kind === "rewardsClaimed") {
      const gain = moment.accountClaimed - before.accountClaimed;
      for (const step of sinceClaim) {
        const share = nftSeconds === 0n ? gain : (gain * step.nftSeconds) / nftSeconds;
        points.push({ time: step.time, value: before.accountClaimed + share });
      }
      [sinceClaim, nftSeconds] = [[], 0n];
    }
    before = moment;
  }
  return points;
}
