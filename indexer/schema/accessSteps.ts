// What one event leaves for the next ones of its transaction. These are tables and not variables, so
// that a reorg or a restart takes them back with everything else.
import { onchainTable } from "ponder";

import type { Reading } from "@/lib/access/steps";

export const accessReading = onchainTable("access_reading", (t) => ({
  accessId: t.bigint().primaryKey(),
  reading: t.jsonb().$type<Reading>().notNull(),
}));

/** The last transaction that carried an account's signature. */
export const accessSigner = onchainTable("access_signer", (t) => ({
  account: t.hex().primaryKey(),
  transactionHash: t.hex().notNull(),
}));
