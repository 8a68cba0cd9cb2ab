import {
  bigint,
  boolean,
  index,
  integer,
  jsonb,
  numeric,
  text,
  timestamp,
} from "drizzle-orm/pg-core";
import type { Address, Hash, Hex } from "viem";

import { gate, moment, uint256 } from "@/server/db/columns";

/** The transactions of the relayer's key: those that are not final yet, and the last day's. */
export const sendings = gate.table(
  "sendings",
  {
    id: bigint("id", { mode: "number" }).primaryKey().generatedAlwaysAsIdentity(),
    deployment: text("deployment").notNull(),
    sender: text("sender").$type<Address>().notNull(),
    nonce: integer("nonce").notNull(),
    /** Names a visitor's request, so that it is sent once. Null for the worker's own. */
    request: text("request").unique(),
    /** The transaction as it was last signed, with the hash of each version. */
    signed: text("signed").$type<Hex>().notNull(),
    hashes: jsonb("hashes").$type<Hash[]>().notNull(),
    /** The budgets that it counts against, and the most that it can cost until it is final. */
    budgets: text("budgets").array().notNull(),
    cost: numeric("cost", uint256).notNull(),
    isFinal: boolean("is_final").notNull().default(false),
    queuedAt: timestamp("queued_at", moment).notNull().defaultNow(),
    signedAt: timestamp("signed_at", moment).notNull().defaultNow(),
  },
  (table) => [index("sendings_under_way").on(table.deployment, table.isFinal, table.nonce)],
);
