import { and, eq, gt, lte, sql } from "ponder";
import { db } from "ponder:api";
import {
  accessConnection as connection,
  accessStreams as streams,
  accessTerms as terms,
} from "ponder:schema";
import type { Address } from "viem";

import { termsOf, type Condition } from "@/indexer/support/accessQueries";
import type { EarningsReport } from "@/lib/access/rows";
import { DAY } from "@/lib/text/format";

type Flowed = EarningsReport["flowed"];

/** For each version of a role: the seats of streams that stand still, and the seconds that they miss. */
function selectStill(
  accessId: bigint,
  now: bigint,
  where: Condition,
): PromiseLike<{ role: number; version: number; seats: bigint; missed: bigint }[]> {
  const { role, version, status, end, settledTo, quantity } = connection;
  const at = sql`${now.toString()}::numeric`;
  const flowing = sql`greatest(least(${at}, ${end}) - ${settledTo}, 0)`;
  return db
    .select({
      role,
      version,
      seats: sql`sum(${quantity})`.mapWith(BigInt),
      missed: sql`sum(${quantity} * (${at} - ${settledTo} - ${flowing}))`.mapWith(BigInt),
    })
    .from(connection)
    .where(and(eq(connection.accessId, accessId), eq(status, "open"), where))
    .groupBy(role, version);
}

/**
 * What an access's streams have brought in and is not settled, by currency. It starts from running
 * totals, as if every open stream flowed until `now`, and so reads only the streams that do not.
 */
export async function getFlowed(accessId: bigint, now: bigint): Promise<Flowed> {
  const { role, version, count, seats, settledToSum } = streams;
  const { currency, rate, duration } = terms;
  const totals = await db
    .select({ role, version, count, seats, settledToSum, currency, rate, duration })
    .from(streams)
    .innerJoin(terms, termsOf(streams))
    .where(and(eq(streams.accessId, accessId), gt(count, 0)))
    .orderBy(role, version);
  const { end, settledTo } = connection;
  // Put this way so that the planner reads the index on `end` and not the one on `settledTo`.
  const hasLapsed = and(lte(end, now), sql`(${gt(settledTo, now)}) is false`);
  const still = [
    ...(await selectStill(accessId, now, hasLapsed)),
    ...(await selectStill(accessId, now, gt(settledTo, now))),
  ];

  const byCurrency = new Map<Address, Flowed[number]>();
  for (const { currency, rate, duration, ...total } of totals) {
    let running = BigInt(total.seats);
    let seconds = running * now - total.settledToSum;
    for (const { role, version, seats, missed } of still) {
      if (role !== total.role || version !== total.version) continue;
      running -= seats;
      seconds -= missed;
    }
    const sum = byCurrency.get(currency) ?? { currency, amount: 0n, perDay: 0n, connections: 0 };
    sum.amount += (rate * seconds) / duration;
    sum.perDay += (rate * running * DAY) / duration;
    sum.connections += total.count;
    byCurrency.set(currency, sum);
  }
  return [...byCurrency.values()];
}
