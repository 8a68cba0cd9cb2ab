import { and, eq, sql } from "drizzle-orm";
import type { Address } from "viem";

import type { DoorVerdict } from "@/lib/gate/door";
import type { Database } from "@/lib/server/db/open";
import { checkIns } from "@/lib/server/db/schema";
import { inScope, toSeconds, type Scope } from "@/lib/server/db/scope";

type Earlier = DoorVerdict["earlier"];

/** Records that a guest came in, and returns their check-ins before this one. */
export async function recordCheckIn(
  db: Database,
  scope: Scope,
  account: Address,
): Promise<Earlier> {
  const lastAt = new Date();
  const [row] = await db
    .insert(checkIns)
    .values({ ...scope, account, count: 1, lastAt })
    .onConflictDoUpdate({
      target: [checkIns.deployment, checkIns.accessId, checkIns.account],
      set: { count: sql`${checkIns.count} + 1`, previousAt: sql`${checkIns.lastAt}`, lastAt },
    })
    .returning();
  return row?.previousAt ? { count: row.count - 1, lastAt: toSeconds(row.previousAt) } : null;
}

export async function findCheckIns(db: Database, scope: Scope, account: Address): Promise<Earlier> {
  const where = and(inScope(checkIns, scope), eq(checkIns.account, account));
  const [row] = await db.select().from(checkIns).where(where);
  return row ? { count: row.count, lastAt: toSeconds(row.lastAt) } : null;
}
