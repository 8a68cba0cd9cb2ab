import { index, onchainTable, primaryKey } from "ponder";

import type { BackedEventKind } from "@/lib/backed/history";

/** Only `Minted` names a token's currency, so it is kept here for the events that follow. */
export const backedToken = onchainTable("backed_token", (t) => ({
  id: t.bigint().primaryKey(),
  currency: t.hex().notNull(),
  accessors: t.hex().array().notNull(),
}));

/** Who is an accessor now, expired or not. What they may draw is read from the chain. */
export const backedAccessor = onchainTable(
  "backed_accessor",
  (t) => ({ account: t.hex().notNull(), tokenId: t.bigint().notNull() }),
  (table) => ({ key: primaryKey({ columns: [table.account, table.tokenId] }) }),
);

export const backedEvent = onchainTable(
  "backed_event",
  (t) => ({
    id: t.bigint().primaryKey(),
    tokenId: t.bigint().notNull(),
    kind: t.text().$type<BackedEventKind>().notNull(),
    account: t.hex().notNull(),
    recipient: t.hex(),
    amount: t.bigint(),
    currency: t.hex().notNull(),
    time: t.bigint().notNull(),
  }),
  (table) => ({ byToken: index().on(table.tokenId, table.id) }),
);
