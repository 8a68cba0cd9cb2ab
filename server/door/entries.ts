// A ticket's entry is the one visit that names its seat.
import { and, eq, inArray, isNotNull, max, sql, type SQL } from "drizzle-orm";
import type { Address } from "viem";

import type { TicketEntry } from "@/lib/door/schemas";
import type { Seat } from "@/lib/guard/holdings";
import type { Database } from "@/server/db/open";
import { type HolderScope, inScope, type Scope, toSeconds } from "@/server/db/scope";
import { nameShownTo } from "@/server/door/checkIns";
import { checkIns, visits } from "@/server/door/tables";

function isOfSeat(scope: Scope, { serial, seat }: Seat): SQL | undefined {
  return and(inScope(visits, scope), eq(visits.serial, serial), eq(visits.seat, seat));
}

async function select(db: Database, holder: Address, where?: SQL): Promise<TicketEntry[]> {
  const rows = await db.select().from(visits).where(where).orderBy(visits.id);
  return rows.flatMap(({ serial, seat, account, doorkeeper, ...row }) =>
    serial === null || seat === null
      ? []
      : {
          ...{ serial, seat, account, doorkeeper, at: toSeconds(row.at) },
          doorkeeperName: nameShownTo(holder, row),
        },
  );
}

export async function findEntry(
  db: Database,
  scope: HolderScope,
  seat: Seat,
): Promise<TicketEntry | undefined> {
  return (await select(db, scope.holder, isOfSeat(scope, seat)))[0];
}

/** The entries of these accounts' tickets. */
export function listEntries(
  db: Database,
  scope: HolderScope,
  accounts: Address[],
): Promise<TicketEntry[]> {
  const isTheirs = and(inScope(visits, scope), inArray(visits.account, accounts));
  return select(db, scope.holder, and(isTheirs, isNotNull(visits.serial)));
}

export function listAllEntries(db: Database, scope: HolderScope): Promise<TicketEntry[]> {
  return select(db, scope.holder, and(inScope(visits, scope), isNotNull(visits.serial)));
}

/** The entries of every ticket of these sales, whoever came in with it. */
export function listSaleEntries(
  db: Database,
  scope: HolderScope,
  serials: number[],
): Promise<TicketEntry[]> {
  return select(db, scope.holder, and(inScope(visits, scope), inArray(visits.serial, serials)));
}

/** Counts an entry against another seat of its sale. */
export async function moveEntry(
  db: Database,
  scope: Scope,
  from: Seat,
  { seat }: Seat,
): Promise<void> {
  await db.update(visits).set({ seat }).where(isOfSeat(scope, from));
}

/** Takes a ticket's entry out of the record, so that it can be let in again. False if it has none. */
export function undoEntry(db: Database, scope: Scope, seat: Seat): Promise<boolean> {
  return db.transaction(async (tx) => {
    const [undone] = await tx.delete(visits).where(isOfSeat(scope, seat)).returning();
    if (!undone) return false;

    const theirs = and(inScope(checkIns, scope), eq(checkIns.account, undone.account));
    // The lock keeps the count in step with a door that is letting the same account in.
    await tx.select().from(checkIns).where(theirs).for("update");
    const [last] = await tx
      .select({ at: max(visits.at) })
      .from(visits)
      .where(and(inScope(visits, scope), eq(visits.account, undone.account)));
    const count = sql`${checkIns.count} - 1`;
    if (last?.at) await tx.update(checkIns).set({ count, lastAt: last.at }).where(theirs);
    else await tx.delete(checkIns).where(theirs);
    return true;
  });
}
