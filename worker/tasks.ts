// The jobs' own work, such as reading a host's calendars.
import { log } from "@/server/log/log";
import { describeCause } from "@/lib/chain/describeCause";
import { inBatches } from "@/lib/tx/batches";
import { inTransaction } from "@/server/db/queue";
import { JOB_WORK } from "@/server/jobs/work";
import { notify } from "@/server/notices/notice";
import type { Handler } from "@/worker/consume";
import { findName, type Parts } from "@/worker/context";

export async function queueTasks(parts: Parts): Promise<void> {
  const name = await findName(parts);
  await inTransaction(parts, async (tx) => {
    for (const [job, work] of Object.entries(JOB_WORK)) {
      for (const batch of inBatches(await work.takeDue(tx.db, name), 1_000))
        await tx.enqueue(
          "task",
          batch.map(({ id, group }) => ({ data: { job, id }, group })),
        );
    }
  });
}

/** A task that fails is not tried again, since it comes due again by itself. */
export function runTasks(parts: Parts): Handler<"task"> {
  return async ({ job, id }) => {
    try {
      const [notices = [], name] = await Promise.all([
        JOB_WORK[job]?.run(parts, id),
        findName(parts),
      ]);
      if (notices.length > 0) await inTransaction(parts, (tx) => notify(tx, name, notices));
    } catch (error) {
      log.error(`A task for ${job} waits for its next turn. Cause: ${describeCause(error)}`);
    }
  };
}
