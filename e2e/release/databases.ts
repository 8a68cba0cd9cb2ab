// Puts a release's databases where today's server can open them.
import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";

import { PGlite } from "@electric-sql/pglite";

import type { Release } from "@/test/release/openRelease";
import { query } from "@/test/support/postgres";

/** The setting that names a database. */
export type Store = { DATA_DIR: string } | { DATABASE_URL: string };

export function unpackEmbedded(release: Release, DATA_DIR: string): Store {
  mkdirSync(DATA_DIR, { recursive: true });
  execFileSync("tar", ["-xmf", "-", "-C", DATA_DIR], { input: release.read("embedded.tar.br") });
  return { DATA_DIR };
}

export async function restorePostgres(release: Release, DATABASE_URL: string): Promise<Store> {
  await query(DATABASE_URL, `${release.read("postgres.sql")}`);
  return { DATABASE_URL };
}

/** Gives each statement's rows. It migrates nothing, and no server may have the database open. */
export async function runSql(store: Store, statements: string[]) {
  if ("DATABASE_URL" in store)
    return Promise.all(statements.map((text) => query(store.DATABASE_URL, text)));
  await using client = await PGlite.create(`${store.DATA_DIR}/app`);
  return await Promise.all(statements.map(async (text) => (await client.query(text)).rows));
}

/**
 * Makes it as if the release had only just stopped, since jobs and mailed links expire, and points
 * its webhooks at an endpoint that listens now.
 */
export function bringUpToDate(store: Store, endpointUrl: string) {
  return runSql(store, [
    `update latchkey_queue.job set start_after = now(), keep_until = now() + interval '1 day'
     where state < 'active'`,
    "update gate.deliveries set queued_at = now()",
    "update gate.listeners set asked_at = now() where pending_email is not null",
    `update gate.webhooks set url = '${endpointUrl}'`,
  ]);
}
