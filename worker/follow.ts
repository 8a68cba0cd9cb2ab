// Reads new blocks' events. Their news, the subjects that they touch and the cursor are saved in
// one transaction, so a worker that dies repeats a step and never skips one.
import { getAddress, parseEventLogs, type Address, type ParseEventLogsReturnType } from "viem";

import { sameAddress } from "@/lib/addresses/address";
import { accessRegistryAbi } from "@/lib/generated/accessRegistry";
import { stakingPoolAbi } from "@/lib/generated/stakingPool";
import { stakingPoolFactoryAbi } from "@/lib/generated/stakingPoolFactory";
import { listWatchedPools, recheck, saveSubjects } from "@/lib/server/db/watches";
import { dropWebhooks } from "@/lib/server/db/webhooks";
import { inBatches } from "@/lib/tx/batches";
import { announce, type Round } from "@/worker/context";
import { commit, nextBlock, saveMarks, type Cursor } from "@/worker/cursor";
import { readConnectionNews } from "@/worker/stepNews";
import { readSteps, type RegistryLog } from "@/worker/steps";

/** Providers limit a search's width, and say so in many ways. So it halves on any failure. */
const WIDEST = 2_000n;
const MANY_LOGS = 5_000;
const ADDRESSES_AT_ONCE = 500;

/** Events after which every connection of the access may stand differently. */
const ACCESS_WIDE = [
  "OptionsPublished",
  "DateCancelled",
  "TermsPublished",
  "SettingsChanged",
  "RoleChanged",
];

export interface Pace {
  width: bigint;
}

export const newPace = (): Pace => ({ width: WIDEST });

/** Reads one stretch of blocks, up to the round's. */
export async function follow(round: Round, cursor: Cursor, pace: Pace): Promise<void> {
  const { client, name, block } = round;
  const fromBlock = nextBlock(round, cursor);
  const toBlock =
    fromBlock + pace.width > block.number ? block.number : fromBlock + pace.width - 1n;
  // Its hash is read before its logs, so a reorg in between shows at the next round.
  const { hash } =
    toBlock === block.number ? block : await client.getBlock({ blockNumber: toBlock });
  const logs = await readLogs(round, { fromBlock, toBlock }).catch((error: unknown) => {
    pace.width = (toBlock - fromBlock + 2n) / 2n;
    throw error;
  });
  const wider = pace.width + pace.width / 4n + 1n;
  pace.width =
    logs.registry.length > MANY_LOGS ? (pace.width + 1n) / 2n : wider < WIDEST ? wider : WIDEST;

  const { subjects, news } = await readConnectionNews(round, cursor, readSteps(logs.registry));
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
      await dropWebhooks(tx.db, { deployment: name, accessId, holder }, log.blockNumber);
    }
    await saveSubjects(tx.db, name, subjects);
    await recheck(tx.db, name, { within: [...within] });
    await announce(tx, name, news);
    await saveMarks(tx.db, name, [{ number: Number(toBlock), hash }, ...cursor.marks]);
  });
}

async function readLogs(
  { client, contracts, db, name }: Round,
  range: Record<"fromBlock" | "toBlock", bigint>,
): Promise<{
  registry: RegistryLog[];
  created: Address[];
  pools: ParseEventLogsReturnType<typeof stakingPoolAbi, undefined, true>;
}> {
  const all = await client.getLogs({
    address: [contracts.AccessRegistry, contracts.StakingPoolFactory],
    ...range,
  });
  const from = (address: Address): typeof all =>
    all.filter((log) => sameAddress(log.address, address));
  const created = parseEventLogs({
    abi: stakingPoolFactoryAbi,
    logs: from(contracts.StakingPoolFactory),
    eventName: "PoolCreated",
  }).map(({ args }) => args.pool);

  const pools: typeof all = [];
  for (const address of inBatches(
    [...(await listWatchedPools(db, name)), ...created],
    ADDRESSES_AT_ONCE,
  )) {
    pools.push(...(await client.getLogs({ address, ...range })));
  }
  return {
    created,
    registry: parseEventLogs({ abi: accessRegistryAbi, logs: from(contracts.AccessRegistry) }),
    pools: parseEventLogs({ abi: stakingPoolAbi, logs: pools }),
  };
}
