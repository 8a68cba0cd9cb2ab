import { index, onchainTable } from "ponder";

/** The last three columns are null while a stake is open. */
export const hexStake = onchainTable(
  "hex_stake",
  (t) => ({
    id: t.bigint().primaryKey(),
    principal: t.bigint().notNull(),
    endedBy: t.hex(),
    endedAt: t.bigint(),
    proceeds: t.bigint(),
  }),
  (table) => ({ byEnder: index().on(table.endedBy, table.endedAt, table.id) }),
);
