// Saves a database that no server has open.
import { execFileSync } from "node:child_process";

import { runSql, type Store } from "@/e2e/release/databases";

const OUTPUT = { maxBuffer: 1e9 };

export const packEmbedded = (dataDir: string) =>
  execFileSync("tar", ["-cf", "-", "--owner=0", "--group=0", "-C", dataDir, "app"], OUTPUT);

/** The backup that docs/deployment.md gives, as SQL that needs no psql. */
export function dumpPostgres(url: string) {
  const schemas = ["gate", "latchkey_queue", "drizzle"].flatMap((name) => ["-n", name]);
  const flags = ["--inserts", "--no-owner", "--no-privileges", ...schemas];
  return `${execFileSync("pg_dump", [url, ...flags], OUTPUT)}`
    .replace(/^\\(un)?restrict .*\n/gm, "")
    .replace(/\n*^--\n-- .*\n--\n+/gm, "\n");
}

/** What is still in the queue: whom each mail is for and what it links to, and each webhook's event. */
export async function readQueued(store: Store) {
  const [mails, webhooks] = await runSql(store, [
    `select job.id, coalesce(told.email, asked.pending_email) as to,
       coalesce(data->>'confirms', '/access/' || (data#>>'{notice,about,accessId}')) as link
     from latchkey_queue.job
     left join gate.listeners told on told.account = data#>>'{notice,to}'
     left join gate.listeners asked on asked.confirm_token = data->>'confirms'
     where name = 'mail' and state < 'active' order by created_on`,
    `select deliveries.id, event from latchkey_queue.job
     join gate.deliveries on deliveries.id::text = data->>'deliveryId'
     where state < 'active' order by place`,
  ]);
  return { mails, webhooks };
}
