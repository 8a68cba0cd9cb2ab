// How far the worker has read the chain.
import { log } from "@/server/log/log";
import { eq } from "drizzle-orm";

import type { Database } from "@/server/db/open";
import { inTransaction, type Transaction } from "@/server/db/queue";
import { cursors } from "@/server/health/tables";
import { recheck } from "@/server/notices/watches";
import type { Round } from "@/worker/context";

export type Cursor = typeof cursors.$inferSelect;

/** How many stops are remembered, to go back to after a reorg that is deeper than was allowed for. */
const MARKS = 64;

/** Another worker has read on meanwhile, or the chain has changed, so this step's findings are out of date. */
export class Overtaken extends Error {
  override name = "Overtaken";
}

/** The cursor, with its first mark on today's chain. */
export async function openCursor(round: Round): Promise<Cursor> {
  const { db, name, client, block } = round;
  const [stored] = await db.select().from(cursors).where(eq(cursors.deployment, name));
  if (!stored) {
    const fresh = {
      deployment: name,
      marks: [],
      sinceBlock: block.number,
      sinceTime: block.timestamp,
    };
    await db.insert(cursors).values(fresh).onConflictDoNothing();
    return fresh;
  }

  const marks = [...stored.marks];
  for (let mark = marks[0]; mark && mark.hash !== block.hash; mark = marks[0]) {
    // A node that is behind throws here. Only a block with another hash shows a reorg.
    if ((await client.getBlock({ blockNumber: BigInt(mark.number) })).hash === mark.hash) break;
    marks.shift();
  }
  if (marks.length === stored.marks.length) return stored;

  log.error(
    "The chain dropped blocks that the worker had taken as final. Raise WORKER_CONFIRMATIONS.",
  );
  await commit(round, stored, async (tx) => {
    await saveMarks(tx.db, name, marks);
    await recheck(tx.db, name, "all");
  });
  return { ...stored, marks };
}

/** The first block that has not been read. */
export function nextBlock({ deployment }: Round, { marks: [last] }: Cursor): bigint {
  return BigInt(last ? last.number + 1 : deployment.startBlock);
}

/** The seconds from the last block that was read to the round's. */
export async function measureLag(round: Round, cursor: Cursor): Promise<bigint> {
  const { client, block } = round;
  const next = nextBlock(round, cursor);
  if (next > block.number) return 0n;
  const last = await client.getBlock({ blockNumber: cursor.marks[0] ? next - 1n : next });
  return block.timestamp - last.timestamp;
}

/** Runs a transaction, unless the cursor has moved since it was opened. */
export function commit(
  round: Round,
  cursor: Cursor,
  work: (tx: Transaction) => Promise<void>,
): Promise<void> {
  return inTransaction(round, async (tx) => {
    const [now] = await tx.db
      .select()
      .from(cursors)
      .where(eq(cursors.deployment, round.name))
      .for("update");
    if (now?.marks[0]?.hash !== cursor.marks[0]?.hash) throw new Overtaken();
    await work(tx);
  });
}

export async function saveMarks(db: Database, name: string, marks: Cursor["marks"]): Promise<void> {
  await db
    .update(cursors)
    .set({ marks: marks.slice(0, MARKS) })
    .where(eq(cursors.deployment, name));
}
