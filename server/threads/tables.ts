import { bigint, index, integer, smallint, text, uuid } from "drizzle-orm/pg-core";
import type { Address } from "viem";

import type { Party } from "@/lib/trust/types";
import { bytea, gate, ofAccess } from "@/server/db/columns";

/** Rows are never deleted or edited, except that an author can erase their own once no money is held. */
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
