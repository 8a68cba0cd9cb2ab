// What the worker keeps an eye on.
import { and, arrayContains, eq, inArray, isNull, like, lte, sql, type SQL } from "drizzle-orm";
import { getAddress, type Address } from "viem";

import { inBatches } from "@/lib/tx/batches";
import type { Database } from "@/server/db/open";
import type { Subject } from "@/server/notices/subjects";
import { watches } from "@/server/notices/tables";

export type Watch = typeof watches.$inferSelect;

export function connectionKey({
  accessId,
  account,
  number,
}: {
  accessId: bigint | string;
  account: Address;
  number: number;
}): string {
  return `connection ${accessId} ${account} ${number}`;
}

const of = (deployment: string, condition: SQL | undefined): SQL | undefined =>
  and(eq(watches.deployment, deployment), condition);

export async function findSubjects(
  db: Database,
  deployment: string,
  keys: readonly string[],
): Promise<Map<string, Subject>> {
  const found = new Map<string, Subject>();
  for (const batch of inBatches([...new Set(keys)], 1_000)) {
    const rows = await db
      .select()
      .from(watches)
      .where(of(deployment, inArray(watches.key, batch)));
    for (const { key, subject } of rows) found.set(key, subject);
  }
  return found;
}

export async function listWatchedPools(db: Database, deployment: string): Promise<Address[]> {
  const isPool = like(watches.key, "pool %");
  const rows = await db
    .select({ pool: watches.within })
    .from(watches)
    .where(of(deployment, isPool));
  return rows.map(({ pool }) => getAddress(pool));
}

/** In batches that one statement can hold. */
function rowsOf(
  deployment: string,
  subjects: ReadonlyMap<string, Subject>,
): (typeof watches.$inferInsert)[][] {
  const rows = [...subjects].map(([key, subject]) => {
    const within = subject.kind === "connection" ? subject.accessId : subject.pool;
    return { deployment, key, within, subject, checkAt: 0n };
  });
  return inBatches(rows, 1_000);
}

/** Adds or replaces subjects, each to be checked at once. */
export async function saveSubjects(
  db: Database,
  deployment: string,
  subjects: ReadonlyMap<string, Subject>,
): Promise<void> {
  for (const batch of rowsOf(deployment, subjects)) {
    await db
      .insert(watches)
      .values(batch)
      .onConflictDoUpdate({
        target: [watches.deployment, watches.key],
        set: { subject: sql`excluded.subject`, checkAt: 0n, chore: null, choreAt: null, tries: 0 },
      });
  }
}

/** Has these checked at once, unless they have a chore. One that is known already is not replaced. */
export async function suggestSubjects(
  db: Database,
  deployment: string,
  subjects: ReadonlyMap<string, Subject>,
): Promise<void> {
  for (const batch of rowsOf(deployment, subjects)) {
    await db
      .insert(watches)
      .values(batch)
      .onConflictDoUpdate({
        target: [watches.deployment, watches.key],
        set: { checkAt: 0n },
        setWhere: isNull(watches.chore),
      });
  }
}

/** Has the worker look again at what runs in these accesses and pools, or concerns this account. */
export async function recheck(
  db: Database,
  deployment: string,
  which: { within: string[] } | { party: Address } | "all",
): Promise<void> {
  let condition: SQL | undefined;
  if (which !== "all") {
    condition =
      "party" in which
        ? arrayContains(watches.parties, [which.party])
        : and(inArray(watches.within, which.within), sql`${watches.parties} <> '{}'`);
  }
  await db.update(watches).set({ checkAt: 0n }).where(of(deployment, condition));
}

export function listDue(
  db: Database,
  deployment: string,
  due: { by: "checkAt" | "choreAt"; now: bigint; limit: number },
): Promise<Watch[]> {
  const time = watches[due.by];
  return db
    .select()
    .from(watches)
    .where(of(deployment, lte(time, due.now)))
    .orderBy(time)
    .limit(due.limit);
}

export async function updateWatch(
  db: Database,
  { deployment, key }: Watch,
  changes: Partial<Watch>,
): Promise<void> {
  await db
    .update(watches)
    .set(changes)
    .where(of(deployment, eq(watches.key, key)));
}

export function listWatchesOf(db: Database, deployment: string, party: Address): Promise<Watch[]> {
  const hasDate = sql`${watches.dates} @> ${JSON.stringify([{ to: party }])}::text::jsonb`;
  return db
    .select()
    .from(watches)
    .where(of(deployment, and(arrayContains(watches.parties, [party]), hasDate)))
    .orderBy(watches.checkAt);
}
