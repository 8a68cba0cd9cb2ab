// Runs the commands that docs/deployment.md gives.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { describe, it } from "node:test";

import { openDatabase } from "@/server/db/open";
import { openQueue } from "@/server/db/queue";
import { findPicture, savePicture } from "@/server/uploads/pictures";

import { createDatabase } from "../support/postgres";
import { tempFolder } from "./folder";

const manual = readFileSync("docs/deployment.md", "utf8").split("\n");

const registry = { chainId: 1, contracts: { AccessRegistry: "0x01" } };
const store = (db, bytes) =>
  savePicture(db, registry, { share: "visitors", uploader: "a", limit: 1e9 }, bytes);

async function withStore(settings, work) {
  const database = await openDatabase(settings);
  const queue = await openQueue(database);
  try {
    return await work(database.db, queue);
  } finally {
    await queue.stop();
    await database.close();
  }
}

async function backUpAndRestore(cwd, [from, to], starts) {
  const [picture, job] = [randomBytes(100_000), { kept: "é" }];
  const hash = await withStore(from, async (db, queue) => {
    await queue.send("mail", job);
    return store(db, picture);
  });
  for (const [index, { dataDir, databaseUrl }] of [from, to].entries()) {
    const command = manual.find((line) => line.startsWith(starts[index]));
    execSync(command, {
      cwd,
      env: { ...process.env, DATA_DIR: dataDir, DATABASE_URL: databaseUrl },
    });
  }
  await withStore(to, async (db, queue) => {
    assert.ok(picture.equals(await findPicture(db, hash)));
    assert.deepEqual(
      (await queue.fetch("mail")).map(({ data }) => data),
      [job],
    );
    assert.ok(await store(db, randomBytes(10)));
    assert.ok(await queue.send("mail", job));
  });
}

describe("a backup of the app's database", () => {
  it("restores an embedded one, with its queue", (t) =>
    backUpAndRestore(
      tempFolder(t),
      [{ dataDir: tempFolder(t) }, { dataDir: tempFolder(t) }],
      ["tar -c", "tar -x"],
    ));

  const skip = !process.env.TEST_DATABASE_URL && "TEST_DATABASE_URL is not set";
  it("restores one in PostgreSQL, with its queue", { skip }, async (t) => {
    const stores = [await createDatabase(), await createDatabase()];
    t.after(() => Promise.all(stores.map(({ drop }) => drop())));
    await backUpAndRestore(
      tempFolder(t),
      stores.map(({ url }) => ({ databaseUrl: url })),
      ["pg_dump", "pg_restore"],
    );
  });
});
