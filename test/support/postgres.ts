// New databases on the server of TEST_DATABASE_URL, and a real PgBouncer before them.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

import pg from "pg";

import { findFreePorts } from "@/scripts/stack/ports";

const { TEST_DATABASE_URL } = process.env;
const env = { PATH: `${process.env.PATH}:/usr/sbin` };

/** Why a test that needs both can't run here, or false. */
export const lacksPgBouncer =
  (!TEST_DATABASE_URL && "TEST_DATABASE_URL is not set") ||
  (spawnSync("pgbouncer", ["--version"], { env }).status !== 0 && "PgBouncer is not installed");

export async function query(connectionString: string, text: string) {
  const client = new pg.Client({ connectionString });
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

export async function countAdvisoryLocks(url: string) {
  const locks = await query(
    url,
    `select from pg_locks join pg_database on database = pg_database.oid
     where locktype = 'advisory' and datname = current_database()`,
  );
  return locks.length;
}

export async function createDatabase() {
  const name = `latchkey_${randomBytes(6).toString("hex")}`;
  await query(TEST_DATABASE_URL, `create database ${name}`);
  return {
    name,
    url: Object.assign(new URL(TEST_DATABASE_URL), { pathname: name }).href,
    drop: () => query(TEST_DATABASE_URL, `drop database ${name} with (force)`),
  };
}

/** An empty database: `directUrl` reaches it, and `pooledUrl` goes through PgBouncer. */
export async function startPooledDatabase({ poolSize = 5 } = {}) {
  const { name, url, drop } = await createDatabase();
  const direct = new URL(url);

  const folder = mkdtempSync(path.join(tmpdir(), "latchkey-pgbouncer-"));
  const { web: port } = await findFreePorts();
  const bouncer = await startPgBouncer(folder, direct, { port, poolSize });
  return {
    directUrl: direct.href,
    pooledUrl: `postgres://app@localhost:${port}/${name}`,
    /** PgBouncer's own, for `localhost`, which nobody else has signed. */
    certificate: path.join(folder, "cert.pem"),
    async close() {
      await Promise.all([once(bouncer, "exit"), bouncer.kill("SIGQUIT")]);
      rmSync(folder, { recursive: true });
      await drop();
    },
  };
}

async function startPgBouncer(
  cwd,
  { hostname, port: from, username, password },
  { port, poolSize },
) {
  const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout key.pem";
  execFileSync("openssl", [...request.split(" "), "-out", "cert.pem"], { cwd, stdio: "ignore" });
  const login = `user=${username} ${password && `password='${decodeURIComponent(password)}'`}`;
  const settings = `
    [databases]
    * = host=${hostname} port=${from || 5432} ${login}
    [pgbouncer]
    listen_addr = 127.0.0.1
    listen_port = ${port}
    unix_socket_dir =
    auth_type = any
    pool_mode = transaction
    default_pool_size = ${poolSize}
    client_tls_sslmode = allow
    client_tls_key_file = key.pem
    client_tls_cert_file = cert.pem`;
  writeFileSync(path.join(cwd, "pgbouncer.ini"), settings.replaceAll(/^ +/gm, ""));

  // It refuses to run as root.
  const user = process.getuid() === 0 ? ["--user", "nobody"] : [];
  if (user.length > 0) execFileSync("chown", ["-R", "nobody", cwd]);
  const child = spawn("pgbouncer", [...user, "pgbouncer.ini"], { cwd, env });
  process.once("exit", () => child.kill("SIGQUIT"));
  let log = "";
  await new Promise((resolve, reject) => {
    child.stderr.on("data", (text) => (log += text).includes("process up") && resolve(undefined));
    child.on("exit", () => reject(new Error(`PgBouncer stopped:\n${log}`)));
  });
  return child;
}
