import { index, onchainTable, primaryKey } from "ponder";

import type { PoolEventKind } from "@/lib/staking/rows";

export const pool = onchainTable("pool", (t) => ({
  address: t.hex().primaryKey(),
  order: t.bigint().notNull(),
  name: t.text().notNull(),
  words: t.text().notNull(),
  owner: t.hex().notNull(),
  pendingOwner: t.hex(),
  rewardCurrency: t.hex().notNull(),
  rewardPerSecond: t.bigint().notNull(),
  isClosed: t.boolean().notNull(),
  totalStaked: t.integer().notNull(),
  totalClaimed: t.bigint().notNull(),
}));

/** The collections that a pool takes now. */
export const poolCollection = onchainTable(
  "pool_collection",
  (t) => ({ pool: t.hex().notNull(), collection: t.hex().notNull() }),
  (table) => ({ key: primaryKey({ columns: [table.pool, table.collection] }) }),
);

/** Anyone who has staked in a pool or been its manager. */
export const poolAccount = onchainTable(
  "pool_account",
  (t) => ({
    account: t.hex().notNull(),
    pool: t.hex().notNull(),
    hasStaked: t.boolean().notNull().default(false),
    isManager: t.boolean().notNull().default(false),
    staked: t.integer().notNull().default(0),
    claimed: t.bigint().notNull(),
  }),
  (table) => ({ key: primaryKey({ columns: [table.account, table.pool] }) }),
);

/** An NFT that is staked or unbonding. Its dates are read from the chain. */
export const poolStake = onchainTable(
  "pool_stake",
  (t) => ({
    pool: t.hex().notNull(),
    collection: t.hex().notNull(),
    id: t.bigint().notNull(),
    account: t.hex().notNull(),
    unbonds: t.boolean().notNull(),
  }),
  (table) => ({
    key: primaryKey({ columns: [table.pool, table.collection, table.id] }),
    byAccount: index().on(table.account, table.pool),
  }),
);

export const poolEvent = onchainTable(
  "pool_event",
  (t) => ({
    order: t.bigint().primaryKey(),
    pool: t.hex().notNull(),
    kind: t.text().$type<PoolEventKind>().notNull(),
    account: t.hex().notNull(),
    amount: t.bigint().notNull(),
    accountStaked: t.integer().notNull(),
    accountClaimed: t.bigint().notNull(),
    totalClaimed: t.bigint().notNull(),
    time: t.bigint().notNull(),
    transactionHash: t.hex().notNull(),
  }),
  (table) => ({
    byPool: index().on(table.pool, table.order),
    byAccount: index().on(table.pool, table.account, table.order),
  }),
);
