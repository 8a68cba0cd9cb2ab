import { and, count, eq, gt, inArray, lte, sql } from "ponder";
import { db } from "ponder:api";
import { accessConnection as connection, accessTerms as terms } from "ponder:schema";

import { termsOf } from "@/indexer/support/accessQueries";
import type { SubscribersReport } from "@/lib/access/rows";
import { DAY } from "@/lib/text/format";

export async function getSubscribers(accessId: bigint, now: bigint): Promise<SubscribersReport> {
  const price = sql`case when ${terms.model} = 'stream' then ${terms.rate} else (${terms.terms} ->> 'price')::numeric end`;
  const rows = await db
    .select({
      currency: terms.currency,
      active: count(),
      renewing: sql`count(*) filter (where ${connection.orderPeriods} > 0)`.mapWith(Number),
      amount:
        sql`trunc(sum(${price} * ${connection.quantity} * ${30n * DAY} / ${terms.duration}))`.mapWith(
          BigInt,
        ),
    })
    .from(connection)
    .innerJoin(terms, termsOf(connection))
    .where(
      and(
        eq(connection.accessId, accessId),
        eq(connection.status, "open"),
        lte(connection.start, now),
        gt(connection.end, now),
        inArray(terms.model, ["oneTime", "stream"]),
        gt(terms.duration, 0n),
        sql`${terms.options} -> 'date' is null and ${terms.options} -> 'stay' is null`,
      ),
    )
    .groupBy(terms.currency)
    .orderBy(terms.currency);
  return {
    active: rows.reduce((sum, { active }) => sum + active, 0),
    renewing: rows.reduce((sum, { renewing }) => sum + renewing, 0),
    recurring: rows.map(({ currency, amount }) => ({ currency, amount })),
  };
}
