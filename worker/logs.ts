// The logs that the worker needs, in searches as wide as the provider allows.
import { parseEventLogs, type Address, type Log, type ParseEventLogsReturnType } from "viem";

import type { RegistryLog } from "@/lib/access/steps";
import { sameAddress } from "@/lib/chain/address";
import { accessRegistryAbi } from "@/lib/generated/accessRegistry";
import { stakingPoolAbi } from "@/lib/generated/stakingPool";
import { stakingPoolFactoryAbi } from "@/lib/generated/stakingPoolFactory";
import { inBatches } from "@/lib/tx/batches";
import { listWatchedPools } from "@/server/notices/watches";
import type { Round } from "@/worker/context";
import type { SearchWidth } from "@/worker/searchWidth";

/** A step ends at any of these, so that it saves its work, does its chores and keeps the lead. */
const MOST = { searches: 25, logs: 5_000, ms: 10_000 };
const ADDRESSES_AT_ONCE = 500;

export interface Logs {
  /** The last block that was read. */
  toBlock: bigint;
  registry: RegistryLog[];
  created: Address[];
  pools: ParseEventLogsReturnType<typeof stakingPoolAbi, undefined, true>;
}

/** Reads from `first` toward the round's block. It throws only if it can read nothing. */
export async function readLogs(round: Round, first: bigint, width: SearchWidth): Promise<Logs> {
  const { block, db, name } = round;
  const watched = await listWatchedPools(db, name);
  const deadline = performance.now() + MOST.ms;
  const failures: unknown[] = [];
  let [logs, fromBlock]: [Log[], bigint] = [[], first];

  for (let searches = 0; searches < MOST.searches && fromBlock <= block.number; searches++) {
    const blocks = Math.min(width.next, Number(block.number - fromBlock) + 1);
    const range = { fromBlock, toBlock: fromBlock + BigInt(blocks - 1) };
    try {
      const found = await search(round, [...watched, ...poolsIn(round, logs)], range);
      // So many are kept, but count against the width.
      if (found.length > MOST.logs) width.wasRefused(blocks);
      else width.wasServed(blocks);
      [logs, fromBlock] = [logs.concat(found), range.toBlock + 1n];
    } catch (error) {
      width.wasRefused(blocks);
      // One block is never too wide, so this is an outage.
      if (failures.push(error) > 1 && blocks === 1) break;
    }
    if (logs.length > MOST.logs || performance.now() > deadline) break;
  }
  if (fromBlock === first) throw failures.at(-1);

  const { AccessRegistry, StakingPoolFactory } = round.contracts;
  const isOwn = ({ address }: Log): boolean =>
    sameAddress(address, AccessRegistry) || sameAddress(address, StakingPoolFactory);
  return {
    toBlock: fromBlock - 1n,
    created: poolsIn(round, logs),
    registry: parseEventLogs({ abi: accessRegistryAbi, logs: sentBy(AccessRegistry, logs) }),
    pools: parseEventLogs({ abi: stakingPoolAbi, logs: logs.filter((log) => !isOwn(log)) }),
  };
}

/** One call, unless there are very many pools or the range makes one. */
async function search(
  round: Round,
  pools: readonly Address[],
  range: Record<"fromBlock" | "toBlock", bigint>,
): Promise<Log[]> {
  const { client, contracts } = round;
  async function logsOf(addresses: readonly Address[]): Promise<Log[]> {
    let logs: Log[] = [];
    for (const address of inBatches(addresses, ADDRESSES_AT_ONCE))
      logs = logs.concat(await client.getLogs({ address, ...range }));
    return logs;
  }
  const known = await logsOf([contracts.AccessRegistry, contracts.StakingPoolFactory, ...pools]);
  return known.concat(await logsOf(poolsIn(round, known)));
}

function poolsIn({ contracts }: Round, logs: readonly Log[]): Address[] {
  return parseEventLogs({
    abi: stakingPoolFactoryAbi,
    logs: sentBy(contracts.StakingPoolFactory, logs),
    eventName: "PoolCreated",
  }).map(({ args }) => args.pool);
}

const sentBy = (address: Address, logs: readonly Log[]): Log[] =>
  logs.filter((log) => sameAddress(log.address, address));
