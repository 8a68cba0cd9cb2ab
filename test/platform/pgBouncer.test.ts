import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { refusePooler } from "@/scripts/stack/indexerDatabase";
import { openDatabase } from "@/server/db/open";
import { findCheckIns, recordCheckIn } from "@/server/door/checkIns";
import {
  countAdvisoryLocks,
  lacksPgBouncer,
  query,
  startPooledDatabase,
} from "@/test/support/postgres";

async function setUp(t, options?) {
  const database = await startPooledDatabase(options);
  t.after(() => database.close());
  return database;
}

const open = (databaseUrl) => openDatabase({ databaseUrl, dataDir: "" });
const openAndClose = async (databaseUrl) => (await open(databaseUrl)).close();

describe("PgBouncer in transaction mode", { skip: lacksPgBouncer }, () => {
  it("is left with no lock once a server has migrated", async (t) => {
    const { directUrl, pooledUrl } = await setUp(t);
    await openAndClose(pooledUrl);
    assert.equal(await countAdvisoryLocks(directUrl), 0);
  });

  it("lets more servers than it has connections start at once, on an empty database", async (t) => {
    const { directUrl, pooledUrl } = await setUp(t, { poolSize: 2 });
    const servers = await Promise.all([1, 2, 3, 4].map(() => open(pooledUrl)));
    const [scope, guest] = [{ deployment: "pooled", accessId: 1n }, `0x${"11".repeat(20)}`];
    await Promise.all(servers.map(({ db }) => recordCheckIn(db, scope, guest)));
    assert.equal((await findCheckIns(servers[0].db, scope, guest)).count, 4);
    await Promise.all(servers.map(({ close }) => close()));
    assert.equal(await countAdvisoryLocks(directUrl), 0);
  });

  it("may still hold the lock that the release leaked, and no server waits for it", async (t) => {
    const { directUrl, pooledUrl } = await setUp(t);
    await query(pooledUrl, "select pg_advisory_lock(hashtext('latchkey_migrations'))");
    await openAndClose(`${directUrl}?options=-c lock_timeout=5s`);
    assert.equal(await countAdvisoryLocks(directUrl), 1);
  });

  it("is refused for the indexer, with the setting that takes the direct URL", async (t) => {
    const { directUrl, pooledUrl } = await setUp(t);
    await assert.rejects(refusePooler(pooledUrl), /Set INDEXER_DATABASE_URL/);
    await refusePooler(directUrl);
  });

  it("has its certificate checked under sslmode, unless that says no-verify", async (t) => {
    const { pooledUrl, certificate } = await setUp(t);
    for (const mode of ["require", "verify-full"]) {
      await assert.rejects(open(`${pooledUrl}?sslmode=${mode}`), /self-signed certificate/);
    }
    await openAndClose(`${pooledUrl}?sslmode=verify-full&sslrootcert=${certificate}`);
    await openAndClose(`${pooledUrl}?sslmode=no-verify`);
  });
});
