import type { PgBoss } from "pg-boss";
import type { PublicClient } from "viem";

import type { ChainReader } from "@/lib/chain/reader";
import type { Contracts, Deployment } from "@/lib/config/deployment";
import { inBatches } from "@/lib/tx/batches";
import type { SettledBlock } from "@/server/chain/finality";
import type { Settings } from "@/server/config/settings";
import type { Database } from "@/server/db/open";
import type { Transaction } from "@/server/db/queue";
import { chooseName, findStoredNames } from "@/server/db/scope";
import { type Notice, notify } from "@/server/notices/notice";
import { type KeyedEvent, publish } from "@/server/webhooks/webhooks";

/** What every job of the worker works with. */
export interface Parts {
  settings: Settings;
  deployment: Deployment;
  client: PublicClient;
  db: Database;
  queue: PgBoss;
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

const names = new WeakMap<Parts, string>();

/** What the deployment's rows are stored under. */
export async function findName(parts: Parts): Promise<string> {
  const { client, db, deployment } = parts;
  const name =
    names.get(parts) ??
    (await chooseName(client, deployment, await findStoredNames(db, deployment)));
  names.set(parts, name);
  return name;
}

export function sendsMail({ isDemo, mail }: Settings): boolean {
  return isDemo || mail.smtpUrl !== undefined;
}
