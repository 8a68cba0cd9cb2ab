import { randomBytes } from "node:crypto";

import { and, eq } from "drizzle-orm";
import type { Address } from "viem";

import type { Seat } from "@/lib/guard/holdings";
import { inBatches } from "@/lib/tx/batches";
import type { Database } from "@/server/db/open";
import { inScope, type Scope } from "@/server/db/scope";
import { ticketPasses } from "@/server/door/tables";

type PassRow = typeof ticketPasses.$inferSelect;

/** PostgreSQL takes 65,535 values in one statement. */
const ROWS_AT_ONCE = 5_000;

/** Gives each of these seats a code for the account, unless it has one. Returns all of the account's. */
export async function issueCodes(
  db: Database,
  scope: Scope,
  { account, seats }: { account: Address; seats: readonly Seat[] },
): Promise<PassRow[]> {
  for (const batch of inBatches(seats, ROWS_AT_ONCE)) {
    const rows = batch.map(({ serial, seat }) => ({
      ...{ ...scope, account, serial, seat },
      code: randomBytes(16).toString("hex"),
    }));
    await db.insert(ticketPasses).values(rows).onConflictDoNothing();
  }
  const isTheirs = and(inScope(ticketPasses, scope), eq(ticketPasses.account, account));
  return db.select().from(ticketPasses).where(isTheirs);
}

export async function findCode(
  db: Database,
  scope: Scope,
  code: string,
): Promise<PassRow | undefined> {
  const where = and(inScope(ticketPasses, scope), eq(ticketPasses.code, code));
  return (await db.select().from(ticketPasses).where(where))[0];
}
