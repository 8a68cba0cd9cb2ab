import type { PgBoss } from "pg-boss";

import { getSettings } from "@/server/config/settings";
import { shared } from "@/server/config/shared";
import { openDatabase, type Database, type OpenDatabase } from "@/server/db/open";
import { inTransaction, openQueue, type Transaction } from "@/server/db/queue";
import { Refusal, unavailable } from "@/server/http/refusal";

const state = shared<{ opening?: Promise<OpenDatabase>; queue?: Promise<PgBoss> }>(
  "database",
  () => ({}),
);

/** The process's one database, which opens on first use. */
export function getDatabase(): Promise<OpenDatabase> {
  return (state.opening ??= openDatabase(getSettings()).catch((error: unknown) => {
    state.opening = undefined;
    throw error;
  }));
}

/** Runs queries on the server's database. Any failure but a refusal is a 503. */
export async function fromDatabase<T>(query: (db: Database) => Promise<T>): Promise<T> {
  try {
    return await query((await getDatabase()).db);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    // Only the root cause is logged: the outer error quotes the query's values.
    throw unavailable("The server can't reach its database. Try again.", error);
  }
}

/** The same in one transaction, which can also queue jobs for the worker. */
export function withQueue<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
  return fromDatabase(async (db) => {
    state.queue ??= openQueue(await getDatabase()).catch((error: unknown) => {
      state.queue = undefined;
      throw error;
    });
    return inTransaction({ db, queue: await state.queue }, work);
  });
}

/** The next query opens it again. */
export async function closeDatabase(): Promise<void> {
  const { opening, queue } = state;
  [state.opening, state.queue] = [undefined, undefined];
  await (await queue)?.stop();
  await (await opening)?.close();
}
