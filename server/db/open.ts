import { log } from "@/server/log/log";
import { mkdirSync } from "node:fs";

import type { PGlite } from "@electric-sql/pglite";
import type { Pool } from "pg";
import type { PgDatabase, PgQueryResultHKT } from "drizzle-orm/pg-core";

import type { Settings } from "@/server/config/settings";

export type Database = PgDatabase<PgQueryResultHKT>;

export interface OpenDatabase {
  db: Database;
  /** The same connections, for the queue. */
  client: PGlite | Pool;
  close(): Promise<void>;
}

const MIGRATIONS = {
  migrationsFolder: "server/db/migrations",
  migrationsTable: "latchkey_migrations",
};

/** The app's own tables, migrated: in PostgreSQL if a URL is given, or else embedded in `dataDir`. */
export function openDatabase({
  databaseUrl,
  dataDir,
}: Pick<Settings, "databaseUrl" | "dataDir">): Promise<OpenDatabase> {
  return databaseUrl ? openPostgres(databaseUrl) : openEmbedded(`${dataDir}/app`);
}

async function openEmbedded(folder: string): Promise<OpenDatabase> {
  const { PGlite } = await import("@electric-sql/pglite");
  const { drizzle } = await import("drizzle-orm/pglite");
  const { migrate } = await import("drizzle-orm/pglite/migrator");
  mkdirSync(/* turbopackIgnore: true */ folder, { recursive: true, mode: 0o700 });
  const client = await PGlite.create(folder);
  try {
    const db = drizzle(client);
    await migrate(db, MIGRATIONS);
    return { db, client, close: () => client.close() };
  } catch (error) {
    await client.close();
    throw error;
  }
}

async function openPostgres(connectionString: string): Promise<OpenDatabase> {
  const { default: pg } = await import("pg");
  const { drizzle } = await import("drizzle-orm/node-postgres");
  const { migrate } = await import("drizzle-orm/node-postgres/migrator");
  const options = { connectionString, connectionTimeoutMillis: 5_000 };
  // Without a listener, a connection that drops while idle would end the process.
  const report = (error: Error): void => log.error(`PostgreSQL: ${error.message}`);

  const migrator = new pg.Client(options).on("error", report);
  await migrator.connect();
  try {
    // Servers that start together take turns. A pooler such as PgBouncer keeps a session alive after
    // we leave it, so the lock is the transaction's, and ends with the commit that `migrate` makes.
    await migrator.query("begin");
    await migrator.query("select pg_advisory_xact_lock(hashtext('latchkey'), hashtext('migrate'))");
    await migrate(drizzle(migrator), MIGRATIONS);
  } finally {
    await migrator.end();
  }

  const pool = new pg.Pool({ ...options, query_timeout: 10_000 })
    .on("error", report)
    // The pool does not listen to a connection that a transaction has taken. Its query fails too.
    .on("connect", (client) => client.on("error", () => {}));
  return { db: drizzle(pool), client: pool, close: () => pool.end() };
}
