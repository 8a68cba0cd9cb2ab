import { and, desc, eq, isNotNull, lt, sql } from "drizzle-orm";
import type { Address } from "viem";

import type { CheckInPage, DoorVerdict } from "@/lib/door/schemas";
import type { Seat } from "@/lib/guard/holdings";
import type { Database } from "@/server/db/open";
import { type HolderScope, inScope, type Scope, toSeconds } from "@/server/db/scope";
import { checkIns, visits } from "@/server/door/tables";

type Earlier = DoorVerdict["earlier"];

/** In which role a guest was let in, by whom, and for which holder. */
export type Admission = Pick<
  typeof visits.$inferInsert,
  "role" | "holder" | "doorkeeper" | "doorkeeperName" | "scan" | "repeats"
>;

/**
 * Records that a guest came in, and returns their check-ins before this one. With a seat it is
 * that ticket's first entry: if it has one already, nothing is recorded and the answer is "used".
 */
export function recordCheckIn(
  db: Database,
  { deployment, accessId }: Scope,
  account: Address,
  admission: Admission & Partial<Seat> = {},
  lastAt = new Date(),
): Promise<Earlier | "used"> {
  const guest = { deployment, accessId, account };

  return db.transaction(async (tx) => {
    const [visit] = await tx
      .insert(visits)
      .values({ ...guest, ...admission, visit: 0, at: lastAt })
      .onConflictDoNothing()
      .returning({ id: visits.id });
    if (!visit) return "used";

    const [row] = await tx
      .insert(checkIns)
      .values({ ...guest, count: 1, lastAt })
      .onConflictDoUpdate({
        target: [checkIns.deployment, checkIns.accessId, checkIns.account],
        set: {
          count: sql`${checkIns.count} + 1`,
          previousAt: sql`${checkIns.lastAt}`,
          lastAt: sql`greatest(${checkIns.lastAt}, excluded.last_at)`,
        },
      })
      .returning();
    const { count = 1, previousAt } = row ?? {};
    await tx.update(visits).set({ visit: count }).where(eq(visits.id, visit.id));
    return previousAt ? { count: count - 1, lastAt: toSeconds(previousAt) } : null;
  });
}

export async function findCheckIns(db: Database, scope: Scope, account: Address): Promise<Earlier> {
  const where = and(inScope(checkIns, scope), eq(checkIns.account, account));
  const [row] = await db.select().from(checkIns).where(where);
  return row ? { count: row.count, lastAt: toSeconds(row.lastAt) } : null;
}

/** An access's check-ins as `holder` may see them, latest first, from below the id `before`. */
export async function listCheckIns(
  db: Database,
  scope: HolderScope,
  { before, pageSize, only }: { before?: number; pageSize: number; only?: "repeats" },
): Promise<CheckInPage> {
  const rows = await db
    .select()
    .from(visits)
    .where(
      and(
        inScope(visits, scope),
        before === undefined ? undefined : lt(visits.id, before),
        only && isNotNull(visits.repeats),
      ),
    )
    .orderBy(desc(visits.id))
    .limit(pageSize + 1);
  const items = rows.slice(0, pageSize).map(({ id, account, visit, role, doorkeeper, ...row }) => ({
    ...{ id, account, at: toSeconds(row.at), visit, role, doorkeeper },
    doorkeeperName: nameShownTo(scope.holder, row),
    ...(row.repeats && { repeats: row.repeats }),
  }));
  return { items, hasNext: rows.length > pageSize };
}

/** A doorkeeper's name is the note of the holder who named them. */
export function nameShownTo(
  holder: Address,
  visit: Pick<typeof visits.$inferSelect, "holder" | "doorkeeperName">,
): string {
  return visit.holder === holder ? visit.doorkeeperName : "";
}
