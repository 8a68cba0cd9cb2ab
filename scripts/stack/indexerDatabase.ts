// What the indexer's PostgreSQL needs before Ponder starts.
import { CommandError } from "@/scripts/stack/errors";
import { DEMO_CHAIN_ID } from "@/server/config/settings";

export const DEMO_SCHEMA = "latchkey_demo";

/** Connects as Ponder does, with a session setting, which PgBouncer refuses. */
export async function refusePooler(connectionString: string): Promise<void> {
  const { Client } = await import("pg");
  const limits = { connectionTimeoutMillis: 10_000, statement_timeout: 10_000 };
  const client = new Client({ connectionString, ...limits });
  try {
    await client.connect();
  } catch (error) {
    // Ponder retries any other failure, and reports it.
    if (!String(error).includes("unsupported startup parameter")) return;
    throw new CommandError(
      "The indexer can't work through a pooler such as PgBouncer. Set INDEXER_DATABASE_URL to PostgreSQL's own address.",
    );
  } finally {
    await client.end();
  }
}

/** Removes what an earlier local chain left in PostgreSQL: Ponder would mix its logs into ours. */
export async function forgetLocalChain(connectionString: string): Promise<void> {
  const { Client } = await import("pg");
  const client = new Client({ connectionString, connectionTimeoutMillis: 10_000 });
  await client.connect();
  try {
    await client.query(`drop schema if exists ${DEMO_SCHEMA} cascade`);
    const { rows } = await client.query<{ table_name: string }>(
      `select table_name from information_schema.columns
       where table_schema = 'ponder_sync' and column_name = 'chain_id'`,
    );
    for (const { table_name } of rows) {
      const table = `ponder_sync.${client.escapeIdentifier(table_name)}`;
      await client.query(`delete from ${table} where chain_id = $1`, [DEMO_CHAIN_ID]);
    }
  } finally {
    await client.end();
  }
}
