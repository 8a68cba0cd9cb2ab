import { log } from "@/server/log/log";
import { setTimeout as pause } from "node:timers/promises";

import type { JobWithMetadata, PgBoss } from "pg-boss";

import { describeCause } from "@/lib/chain/describeCause";
import type { Jobs } from "@/server/db/queue";

/** How many jobs run at once. A webhook mostly waits, and a mail also reads the chain. */
const AT_ONCE = { webhook: 256, mail: 16, bulk: 4, task: 64 };
/** An endpoint or an account with this many running gets no more, beyond the batch that was fetched. */
const OF_GROUP = 4;
const BATCH_SIZE = 16;
const IDLE_MS = 1_000;

/** It throws to have the job tried again, unless `isLast`. */
export type Handler<Name extends keyof Jobs> = (
  data: Jobs[Name],
  job: { id: string; isLast: boolean; queuedAt: Date },
) => Promise<void>;

/**
 * Runs a queue's jobs until `signal`, then waits for those under way. pg-boss's own `work` finishes
 * a batch before it takes the next, so there one slow endpoint would hold up others.
 */
export async function consume<Name extends keyof Jobs>(
  queue: PgBoss,
  name: Name,
  handle: Handler<Name>,
  signal: AbortSignal,
): Promise<void> {
  const running = new Map<Promise<void>, string>();
  const report = (error: unknown): void => log.error(`The ${name} queue: ${describeCause(error)}`);

  async function run({
    id,
    data,
    createdOn,
    retryCount,
    retryLimit,
  }: JobWithMetadata<Jobs[Name]>): Promise<void> {
    await handle(data, { id, isLast: retryCount >= retryLimit, queuedAt: createdOn }).then(
      () => queue.complete(name, id),
      () => queue.fail(name, id),
    );
  }

  while (!signal.aborted) {
    const groups = Map.groupBy(running.values(), (group) => group);
    const ignoreGroups = [...groups].flatMap(([group, jobs]) =>
      jobs.length >= OF_GROUP ? group : [],
    );
    const wanted = { batchSize: BATCH_SIZE, includeMetadata: true, ignoreGroups } as const;
    const jobs =
      running.size < AT_ONCE[name] ? await queue.fetch<Jobs[Name]>(name, wanted).catch(report) : [];
    for (const job of jobs ?? []) {
      const done: Promise<void> = run(job)
        .catch(report)
        .finally(() => running.delete(done));
      running.set(done, job.groupId ?? "");
    }
    if (!jobs?.length)
      await Promise.race([pause(IDLE_MS, undefined, { ref: false }), ...running.keys()]);
  }
  await Promise.all(running.keys());
}
