import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, before, beforeEach } from "node:test";

import { sql } from "drizzle-orm";

import { getSettings } from "@/server/config/settings";
import { closeDatabase, fromDatabase } from "@/server/db/database";
import { storage } from "@/server/uploads/tables";

import { createDatabase } from "../support/postgres";

/** Gives the server a database for this suite alone, with nothing stored as each test begins. */
export function withOwnStorage() {
  let usual, folder, database;
  before(async () => {
    await closeDatabase();
    usual = { ...getSettings() };
    folder = mkdtempSync(path.join(tmpdir(), "latchkey-room-"));
    database = usual.databaseUrl ? await createDatabase() : undefined;
    Object.assign(getSettings(), { dataDir: folder, databaseUrl: database?.url });
  });
  beforeEach(async () => {
    getSettings().storageLimit = usual.storageLimit;
    await run(sql`truncate gate.attachments, gate.messages, gate.pictures, gate.storage`);
  });
  after(async () => {
    await closeDatabase();
    Object.assign(getSettings(), usual);
    rmSync(folder, { recursive: true });
    await database?.drop();
  });
}

export const run = (query) => fromDatabase((db) => db.execute(query));

/** The server's own count of bytes, by name. */
export async function readCounts() {
  const rows = await fromDatabase((db) => db.select().from(storage));
  return Object.fromEntries(rows.map(({ name, bytes }) => [name, bytes]));
}
