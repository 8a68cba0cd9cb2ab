// Reads new blocks' events. Their news, the subjects that they touch and the cursor are saved in
// one transaction, so a worker that dies repeats a step and never skips one.
import { getAddress, type Hash } from "viem";

import { JOB_WORK } from "@/server/jobs/work";
import { recheck, saveSubjects } from "@/server/notices/watches";
import { announce, type Round } from "@/worker/context";
import { commit, type Cursor, nextBlock, Overtaken, saveMarks } from "@/worker/cursor";
import { readLogs } from "@/worker/logs";
import type { SearchWidth } from "@/worker/searchWidth";
import { readConnectionNews } from "@/worker/stepNews";
import { readSteps } from "@/worker/steps";
import { endTenure } from "@/worker/tenure";
import { approveWaitingJoins } from "@/worker/waitingJoins";

/** Events after which every connection of the access may stand differently. */
const ACCESS_WIDE = [
  "OptionsPublished",
  "DateCancelled",
  "TermsPublished",
  "SettingsChanged",
  "RoleChanged",
];

/** Reads one stretch of blocks, up to the round's. */
export async function follow(round: Round, cursor: Cursor, width: SearchWidth): Promise<void> {
  const { name } = round;
  const logs = await readLogs(round, nextBlock(round, cursor), width);
  const mark = { number: Number(logs.toBlock), hash: await hashOf(round, logs.toBlock) };

  const steps = readSteps(logs.registry);
  const { subjects, news } = await readConnectionNews(round, cursor, steps);
  const within = new Set<string>();
  for (const pool of logs.created) subjects.set(`pool ${pool}`, { kind: "pool", pool });
  for (const log of logs.pools) {
    const pool = getAddress(log.address);
    subjects.set(`pool ${pool}`, { kind: "pool", pool });
    if (log.eventName === "Closed" || log.eventName === "Claimed") within.add(pool);
    if (log.eventName !== "Unstaked") continue;
    const { staker, collection, ids } = log.args;
    const key = `stake ${pool} ${collection} ${ids[0]} ${log.transactionHash}`;
    subjects.set(key, { kind: "stake", pool, staker, collection, ids: ids.map(String) });
  }

  await commit(round, cursor, async (tx) => {
    for (const log of logs.registry) {
      if (ACCESS_WIDE.includes(log.eventName) && "accessId" in log.args)
        within.add(`${log.args.accessId}`);
      if (log.eventName !== "Transfer" || log.args.from === log.args.to) continue;
      const { tokenId: accessId, from: holder } = log.args;
      within.add(`${accessId}`);
      // A first worker reads history too, and the oldest rows do not say when they were added.
      if (log.blockNumber > cursor.sinceBlock)
        await endTenure(tx.db, { deployment: name, accessId, holder }, log.blockNumber);
    }
    const sold = new Set(
      steps.flatMap(({ action, accessId }) => (action === "join" ? accessId : [])),
    );
    if (sold.size > 0)
      for (const work of Object.values(JOB_WORK)) await work.onSales(tx.db, name, [...sold]);
    await saveSubjects(tx.db, name, subjects);
    await recheck(tx.db, name, { within: [...within] });
    await approveWaitingJoins(
      tx.db,
      name,
      news.flatMap(({ notices }) => notices),
    );
    await announce(tx, name, news);
    await saveMarks(tx.db, name, [mark, ...cursor.marks]);
  });
}

/**
 * The round's block was read before the logs, so a reorg in between shows at the next round. An
 * earlier block is read after them, and counts only if the round's is still on the chain.
 */
async function hashOf({ client, block }: Round, blockNumber: bigint): Promise<Hash> {
  if (blockNumber === block.number) return block.hash;
  const { hash } = await client.getBlock({ blockNumber });
  if ((await client.getBlock({ blockNumber: block.number })).hash !== block.hash)
    throw new Overtaken();
  return hash;
}
