import { boolean, index, text, timestamp } from "drizzle-orm/pg-core";
import type { Address } from "viem";

import { gate, moment } from "@/server/db/columns";

/** One row for each spent nonce. It outlasts its session, so that the nonce stays spent. */
export const sessions = gate.table(
  "sessions",
  {
    nonce: text("nonce").primaryKey(),
    account: text("account").$type<Address>().notNull(),
    isSignedOut: boolean("is_signed_out").notNull().default(false),
    expiresAt: timestamp("expires_at", moment).notNull(),
    /** Null for a session that an earlier release began. */
    startedAt: timestamp("started_at", moment),
  },
  (table) => [index("sessions_by_expiry").on(table.expiresAt)],
);
