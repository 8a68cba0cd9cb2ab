import { and, eq, gt, inArray, lte, or, sql } from "ponder";
import { db } from "ponder:api";
import { accessConnection as connection, accessTerms as terms } from "ponder:schema";

import { termsOf, type Condition } from "@/indexer/support/accessQueries";
import type { SubscribersReport } from "@/lib/access/rows";
import { DAY } from "@/lib/text/format";

export async function getSubscribers(accessId: bigint, now: bigint): Promise<SubscribersReport> {
  const isByPeriod = and(
    eq(connection.accessId, accessId),
    eq(connection.status, "open"),
    gt(connection.end, now),
    inArray(terms.model, ["oneTime", "stream"]),
    gt(terms.duration, 0n),
    sql`${terms.options} -> 'date' is null and ${terms.options} -> 'stay' is null`,
  );
  // A page's `now` is up to half a minute old.
  const hasBegun = or(lte(connection.start, now), lte(connection.start, connection.updatedAt));
  const hasOrder = gt(connection.orderPeriods, 0);
  const people = (where: Condition): ReturnType<typeof sql<number>> =>
    sql`count(distinct ${connection.account}) filter (where ${where})`.mapWith(Number);
  const [counts = { active: 0, renewing: 0 }] = await db
    .select({ active: people(hasBegun), renewing: people(hasOrder) })
    .from(connection)
    .innerJoin(terms, termsOf(connection))
    .where(isByPeriod);

  const price = sql`case when ${terms.model} = 'stream' then ${terms.rate} else (${terms.terms} ->> 'price')::numeric end`;
  const inMonth = sql`${price} * ${connection.quantity} * ${30n * DAY} / ${terms.duration}`;
  const recurring = await db
    .select({
      currency: terms.currency,
      amount: sql`trunc(coalesce(sum(${inMonth}) filter (where ${hasOrder}), 0))`.mapWith(BigInt),
    })
    .from(connection)
    .innerJoin(terms, termsOf(connection))
    .where(isByPeriod)
    .groupBy(terms.currency)
    .orderBy(terms.currency);
  return { ...counts, recurring };
}
