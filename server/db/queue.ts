// The worker's queue: pg-boss, in a schema of its own in the app's database.
import { log } from "@/server/log/log";
import { count, sql } from "drizzle-orm";
import type { DrizzleTransactionLike, PgBoss, Queue } from "pg-boss";

import { describeCause } from "@/lib/chain/describeCause";
import type { Database, OpenDatabase } from "@/server/db/open";

/** What each queue's jobs hold. Addresses and URLs are looked up when a job runs. */
export interface Jobs {
  webhook: { deliveryId: string };
}

const QUEUES = ["mail", "bulk", "webhook", "task"];

/** The first retry comes in 10 to 20 seconds. The pauses double up to an hour, and last over a day. */
const RETRIES = { retryDelay: 10, retryBackoff: true, retryDelayMax: 3_600, retryLimit: 33 };

/** A job that has run this long is taken to have lost its worker. */
const POLICY = { ...RETRIES, expireInSeconds: 90, deleteAfterSeconds: 3_600 } satisfies Omit<
  Queue,
  "name"
>;

/** Queries, and jobs that are queued only if those commit. */
export interface Transaction {
  db: Database;
  enqueue<Name extends keyof Jobs>(
    name: Name,
    jobs: { data: Jobs[Name]; group: string }[],
  ): Promise<void>;
}

/** `supervises` also gives back the jobs of workers that died, and deletes finished ones. */
export async function openQueue(
  { client }: OpenDatabase,
  { supervises = false } = {},
): Promise<PgBoss> {
  const { PgBoss: Boss, fromPglite } = await import("pg-boss");
  const boss = new Boss({
    ...("exec" in client
      ? { backend: "pglite", db: fromPglite(client) }
      : { db: { executeSql: (text: string, values?: unknown[]) => client.query(text, values) } }),
    schema: "latchkey_queue",
    supervise: supervises,
    schedule: false,
    registerInstance: false,
  });
  boss.on("error", (error) => log.error(`The queue: ${describeCause(error)}`));
  await boss.start();
  for (const name of QUEUES) {
    await boss.createQueue(name, POLICY);
    // It would otherwise look a queue up in the middle of a transaction, and PGlite has one connection.
    await boss.findJobs(name, { limit: 1 });
  }
  return boss;
}

export async function inTransaction<T>(
  { db, queue }: { db: Database; queue: PgBoss },
  work: (tx: Transaction) => Promise<T>,
): Promise<T> {
  const { fromDrizzle } = await import("pg-boss");
  return db.transaction((tx) =>
    work({
      db: tx,
      async enqueue(name, jobs) {
        const rows = jobs.map(({ data, group }) => ({ data, group: { id: group } }));
        if (rows.length > 0)
          await queue.insert(name, rows, { db: fromDrizzle(tx as DrizzleTransactionLike, sql) });
      },
    }),
  );
}

/** Whether any of a queue's jobs is being tried, or waits to be tried again. */
export async function hasRetries(db: Database, name: keyof Jobs): Promise<boolean> {
  const isRetry = sql`name = ${name} and (state = 'retry' or state = 'active')`;
  return (await db.$count(sql`latchkey_queue.job`, isRetry)) > 0;
}

/** Makes transactions that name the same thing take turns, on every server. */
export async function takeTurn(tx: Database, name: string): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtext('latchkey'), hashtext(${name}))`);
}

/** How many jobs each queue has that are not done, and the seconds that the one longest overdue has waited. */
export async function measureQueues(
  db: Database,
): Promise<{ name: string; jobs: number; seconds: number }[]> {
  const name = sql<string>`name`;
  const rows = await db
    .select({
      name,
      jobs: count(),
      seconds:
        sql`greatest(0, extract(epoch from now() - min(start_after) filter (where state < 'active')))`.mapWith(
          Number,
        ),
    })
    .from(sql`latchkey_queue.job`)
    .where(sql`state <= 'active'`)
    .groupBy(name);
  return QUEUES.map(
    (queue) => rows.find((row) => row.name === queue) ?? { name: queue, jobs: 0, seconds: 0 },
  );
}
