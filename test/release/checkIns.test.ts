import assert from "node:assert/strict";
import { globSync, readFileSync } from "node:fs";
import { it } from "node:test";

import { PGlite } from "@electric-sql/pglite";
import { drizzle } from "drizzle-orm/pglite";

import { listCheckIns, recordCheckIn } from "@/server/door/checkIns";

const [ANN, BOB] = ["1", "2"].map((digit) => `0x${digit.repeat(40)}`);
const [first, ...later] = globSync("server/db/migrations/*.sql").sort();

it("check-ins that the release stored are listed in order, and their count goes on", async (t) => {
  const client = await PGlite.create();
  t.after(() => client.close());
  await client.exec(readFileSync(first, "utf8"));
  await client.exec(`insert into gate.check_ins values
    ('d', 1, '${ANN}', 5, to_timestamp(300), to_timestamp(100)),
    ('d', 1, '${BOB}', 1, to_timestamp(200), null),
    ('d', 2, '${BOB}', 1, to_timestamp(250), null)`);
  for (const file of later) await client.exec(readFileSync(file, "utf8"));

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
