import type { Address } from "viem";

import type { EarningsReport } from "@/lib/access/rows";
import { sameAddress } from "@/lib/chain/address";
import type { AsJson } from "@/lib/indexer/page";
import { DAY } from "@/lib/text/format";

const WEEK = 7n * DAY;

export interface Income {
  /** All that has been settled, less refunds and fees, over at least a week up to `now`. */
  points: { time: bigint; value: bigint }[];
  /** An estimate for `now`, if any stream is open. */
  streams?: { flowed: bigint; perDay: bigint };
}

/** One currency of a report made for the time `asOf`, carried forward to `now`. */
export function readIncome(
  report: AsJson<EarningsReport>,
  { currency, asOf, now }: { currency: Address; asOf: bigint; now: bigint },
): Income {
  const points: Income["points"] = [];
  let total = 0n;
  const mark = (time: bigint): void => void points.push({ time, value: total > 0n ? total : 0n });
  for (const row of report.days.filter((one) => sameAddress(one.currency, currency))) {
    const day = BigInt(row.day);
    if (points.length === 0 && day > now - WEEK) mark(now - WEEK);
    if (points.at(-1)?.time !== day) mark(day);
    total += BigInt(row.amount);
    if (day + DAY < now) mark(day + DAY);
  }
  if (points.length > 0) mark(now);

  const open = report.flowed.find((one) => sameAddress(one.currency, currency));
  if (!open) return { points };
  const perDay = BigInt(open.perDay);
  const flowed = BigInt(open.amount) + (now > asOf ? (perDay * (now - asOf)) / DAY : 0n);
  return { points, streams: { flowed, perDay } };
}
