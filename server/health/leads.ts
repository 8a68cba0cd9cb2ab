// Any number of workers send mail and webhooks. One at a time follows the chain: the lead.
import { and, eq, gt, isNull, lt, or, sql } from "drizzle-orm";

import type { Database } from "@/server/db/open";
import { shortNameOf, type Registry } from "@/server/db/scope";
import { describeProblem } from "@/server/health/problems";
import { leads } from "@/server/health/tables";

export type Lead = typeof leads.$inferSelect;

/** A lead that is silent this long is replaced. */
const TERM = sql`now() - interval '30 seconds'`;
/** After this long with no lead, the app stops offering what needs one. */
const PATIENCE = sql`now() - interval '2 minutes'`;

/** Takes or keeps the lead, and says what the worker is set up to do. False if another has it. */
export async function takeLead(
  db: Database,
  registry: Registry,
  state: { worker: string } & Partial<Pick<Lead, "sendsMail" | "relayer">>,
): Promise<boolean> {
  const row = { ...state, seenAt: sql`now()` };
  const taken = await db
    .insert(leads)
    .values({ ...row, registry: shortNameOf(registry) })
    .onConflictDoUpdate({
      target: leads.registry,
      set: row,
      setWhere: or(eq(leads.worker, state.worker), isNull(leads.worker), lt(leads.seenAt, TERM)),
    })
    .returning();
  return taken.length > 0;
}

export async function giveUpLead(db: Database, worker: string): Promise<void> {
  await db.update(leads).set({ worker: null }).where(eq(leads.worker, worker));
}

/** What the lead last said, unless that was too long ago. `problem` is the first, of any part. */
export async function findLead(db: Database, registry: Registry): Promise<Lead | undefined> {
  const [row] = await db
    .select()
    .from(leads)
    .where(and(eq(leads.registry, shortNameOf(registry)), gt(leads.seenAt, PATIENCE)));
  if (!row) return undefined;
  const { problems, relayer, sendsMail } = row;
  const problem =
    describeProblem(problems, "worker") ||
    (relayer && describeProblem(problems, "relayer")) ||
    (sendsMail && describeProblem(problems, "mail") && "can't send mail");
  return { ...row, problem: problem || null };
}
