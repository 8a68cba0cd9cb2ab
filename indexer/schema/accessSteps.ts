// What one event leaves for the next ones of its transaction. These are tables and not variables, so
// that a reorg or a restart takes them back with everything else.
import { onchainTable, primaryKey } from "ponder";

/** The connection that an account's events are about. With no row, it is the first. */
export const accessSelection = onchainTable(
  "access_selection",
  (t) => ({
    accessId: t.bigint().notNull(),
    account: t.hex().notNull(),
    number: t.integer().notNull(),
  }),
  (table) => ({ key: primaryKey({ columns: [table.accessId, table.account] }) }),
);

/** From `HandedOn` until the receiver's `Joined`. */
export const accessHandOver = onchainTable("access_hand_over", (t) => ({
  accessId: t.bigint().primaryKey(),
  receiver: t.hex().notNull(),
  quantity: t.integer().notNull(),
}));

/** The last transaction that carried an account's signature. */
export const accessSigner = onchainTable("access_signer", (t) => ({
  account: t.hex().primaryKey(),
  transactionHash: t.hex().notNull(),
}));
