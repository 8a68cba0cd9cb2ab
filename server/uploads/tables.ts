import { bigint, index, text, timestamp } from "drizzle-orm/pg-core";

import { bytea, gate, moment } from "@/server/db/columns";

/** Accesses' pictures, as the server encoded them, under their hashes. */
export const pictures = gate.table(
  "pictures",
  {
    hash: text("hash").primaryKey(),
    bytes: bytea("bytes").notNull(),
    storedAt: timestamp("stored_at", moment).notNull().defaultNow(),
    /** When it was last uploaded, or found in use. */
    neededAt: timestamp("needed_at", moment).notNull().defaultNow(),
    /** Whose app took it, since two can share a database. Older rows lack this and the next two. */
    registry: text("registry"),
    /** The share of storage that it counts against. */
    share: text("share"),
    /** A holder's account, or a keyed hash of a visitor's address. */
    uploader: text("uploader"),
  },
  (table) => [index("pictures_by_time").on(table.storedAt)],
);

/** The bytes of messages, files and pictures: of `all`, of each share, and of each account in it. */
export const storage = gate.table("storage", {
  name: text("name").primaryKey(),
  bytes: bigint("bytes", { mode: "number" }).notNull(),
});
