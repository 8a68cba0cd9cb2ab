import type { PgBoss } from "pg-boss";
import type { Hash, PublicClient } from "viem";

import type { ChainReader } from "@/lib/chain/reader";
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

export function sendsMail({ isDemo, mail }: Settings): boolean {
  return isDemo || mail.smtpUrl !== undefined;
}
