import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { it } from "node:test";

import { PGlite } from "@electric-sql/pglite";
import { drizzle } from "drizzle-orm/pglite";

import { listCheckIns, recordCheckIn } from "@/server/door/checkIns";

const [ANN, BOB] = ["1", "2"].map((digit) => `0x${digit.repeat(40)}`);
const migration = (name) => readFileSync(`server/db/migrations/${name}.sql`, "utf8");

it("check-ins that the release stored are listed in order, and their count goes on", async (t) => {
  const client = await PGlite.create();
  t.after(() => client.close());
  await client.exec(migration("0000_gate"));
  await client.exec(`insert into gate.check_ins values
    ('d', 1, '${ANN}', 5, to_timestamp(300), to_timestamp(100)),
    ('d', 1, '${BOB}', 1, to_timestamp(200), null),
    ('d', 2, '${BOB}', 1, to_timestamp(250), null)`);
  for (const name of ["0001_visits", "0002_tickets", "0003_worker"])
    await client.exec(migration(name));

  const [db, scope] = [drizzle(client), { deployment: "d", accessId: 1n, holder: BOB }];
  assert.deepEqual(await recordCheckIn(db, scope, ANN, { doorkeeper: BOB }), {
    count: 5,
    lastAt: 300,
  });
  const [latest, ...stored] = (await listCheckIns(db, scope, { pageSize: 9 })).items;
  assert.deepEqual([latest.visit, latest.doorkeeper], [6, BOB]);
  assert.deepEqual(
    stored.map(({ account, visit, at, doorkeeper }) => [account, visit, at, doorkeeper]),
    [
      [ANN, 5, 300, null],
      [BOB, 1, 200, null],
      [ANN, 4, 100, null],
    ],
  );
});
