// What people write to each other, and what they upload.
import { bigint, index, integer, smallint, text, timestamp, uuid } from "drizzle-orm/pg-core";
import type { Address } from "viem";

import type { Party } from "@/lib/trust/types";
import { bytea, gate, moment, ofAccess } from "@/server/db/schema/columns";

/** Rows are only ever added. */
export const messages = gate.table(
  "messages",
  {
    id: bigint("id", { mode: "number" }).primaryKey().generatedAlwaysAsIdentity(),
    ...ofAccess,
    account: text("account").$type<Address>().notNull(),
    number: smallint("number").notNull(),
    /** Tells apart the connections that have had this number. */
    caseId: text("case_id").notNull(),
    /** Who held the access then. */
    holder: text("holder").$type<Address>().notNull(),
    author: text("author").$type<Address>().notNull(),
    party: text("party").$type<Party>().notNull(),
    text: text("text").notNull(),
    /** By the chain's clock, so that it sorts among the connection's events. */
    time: bigint("time", { mode: "number" }).notNull(),
  },
  (table) => [
    index("messages_by_thread").on(table.deployment, table.accessId, table.account, table.number),
    index("messages_by_author").on(table.author),
  ],
);

export const attachments = gate.table(
  "attachments",
  {
    id: uuid("id").primaryKey().defaultRandom(),
    messageId: bigint("message_id", { mode: "number" })
      .notNull()
      .references(() => messages.id),
    name: text("name").notNull(),
    size: integer("size").notNull(),
    bytes: bytea("bytes").notNull(),
  },
  (table) => [index("attachments_by_message").on(table.messageId)],
);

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
