import { randomBytes } from "node:crypto";

import { and, eq, inArray } from "drizzle-orm";
import type { Address } from "viem";

import { encodeTicketPass, formatSeat } from "@/lib/door/ticketPass";
import type { Seat } from "@/lib/guard/holdings";
import { inBatches } from "@/lib/tx/batches";
import type { Database } from "@/server/db/open";
import { inScope, type Scope } from "@/server/db/scope";
import { ticketPasses } from "@/server/door/tables";

type PassRow = typeof ticketPasses.$inferSelect;

/** PostgreSQL takes 65,535 values in one statement. */
const ROWS_AT_ONCE = 5_000;

/** Gives each of these tickets its pass, which stays the same for as long as its account has it. */
export async function issuePasses<Ticket extends Seat & { account: Address }>(
  db: Database,
  scope: Scope,
  tickets: readonly Ticket[],
): Promise<(Ticket & { pass: string })[]> {
  const keyOf = (ticket: Seat & { account: Address }): string =>
    `${ticket.account} ${formatSeat(ticket)}`;
  const passes: (Ticket & { pass: string })[] = [];
  for (const batch of inBatches(tickets, ROWS_AT_ONCE)) {
    const rows = batch.map(({ account, serial, seat }) => ({
      ...scope,
      account,
      serial,
      seat,
      code: randomBytes(16).toString("hex"),
    }));
    await db.insert(ticketPasses).values(rows).onConflictDoNothing();
    const accounts = [...new Set(batch.map(({ account }) => account))];
    const stored = await db
      .select()
      .from(ticketPasses)
      .where(and(inScope(ticketPasses, scope), inArray(ticketPasses.account, accounts)));
    const codes = new Map(stored.map((row) => [keyOf(row), row.code]));
    for (const ticket of batch)
      passes.push({
        ...ticket,
        pass: encodeTicketPass(scope.accessId, codes.get(keyOf(ticket)) ?? ""),
      });
  }
  return passes;
}

export async function findCode(
  db: Database,
  scope: Scope,
  code: string,
): Promise<PassRow | undefined> {
  const where = and(inScope(ticketPasses, scope), eq(ticketPasses.code, code));
  return (await db.select().from(ticketPasses).where(where))[0];
}
