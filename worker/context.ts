import type { PgBoss } from "pg-boss";
import { stringify, type Address, type Hash, type PublicClient } from "viem";

import { registryOf } from "@/lib/access/codec";
import type { ChainReader } from "@/lib/chain/reader";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import type { Contracts, Deployment } from "@/lib/config/deployment";
import { inBatches } from "@/lib/tx/batches";
import type { Settings } from "@/server/config/settings";
import type { Database } from "@/server/db/open";
import type { Transaction } from "@/server/db/queue";
import { notify, type Notice } from "@/server/notices/notice";
import { publish, type KeyedEvent } from "@/server/webhooks/webhooks";

/** What every job of the worker works with. */
export interface Parts {
  settings: Settings;
  deployment: Deployment;
  client: PublicClient;
  db: Database;
  queue: PgBoss;
}

export interface SettledBlock {
  number: bigint;
  hash: Hash;
  timestamp: bigint;
}

/** One look at the chain, as of the last block that counts as final. */
export interface Round extends Parts {
  /** What the deployment's rows are stored under. */
  name: string;
  contracts: Contracts;
  block: SettledBlock;
  /** Reads the chain at `block`. */
  reader: ChainReader;
}

/** What is to be told, once the step that found it commits. */
export interface News {
  notices: Notice[];
  events: KeyedEvent[];
}

/** How many calls the worker has out at once. */
const CALLS_AT_ONCE = 8;

/** Reads at one block, and asks each question once: an access's members share most of them. */
export function readerAt(client: PublicClient, block: SettledBlock): ChainReader {
  const answers = new Map<string, Promise<never>>();
  return {
    ...client,
    getBlock: async () => block,
    getBlockNumber: async () => block.number,
    readContract(question) {
      const key = stringify([question.address, question.functionName, question.args]);
      const answer =
        answers.get(key) ??
        (client.readContract({
          ...question,
          blockNumber: block.number,
        } as never) as Promise<never>);
      answers.set(key, answer);
      return answer;
    },
  };
}

export async function mapInTurns<T, Result>(
  items: readonly T[],
  work: (item: T) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const batch of inBatches(items, CALLS_AT_ONCE))
    results.push(...(await Promise.all(batch.map(work))));
  return results;
}

export async function announce(
  tx: Transaction,
  name: string,
  news: readonly News[],
): Promise<void> {
  await notify(
    tx,
    name,
    news.flatMap(({ notices }) => notices),
  );
  await publish(
    tx,
    name,
    news.flatMap(({ events }) => events),
  );
}

/** The access's holder and caps. Undefined once it is unwrapped. */
export function readAccessInfo(
  { reader, contracts }: Round,
  accessId: bigint,
): Promise<{ holder: Address; settings: { maxConnections: number } } | undefined> {
  return unlessReverted(
    reader.readContract({ ...registryOf(contracts), functionName: "getAccess", args: [accessId] }),
  );
}

export function sendsMail({ isDemo, mail }: Settings): boolean {
  return isDemo || mail.smtpUrl !== undefined;
}
