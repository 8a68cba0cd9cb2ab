import { ponder, type Context } from "ponder:registry";
import { pool, poolAccount, poolCollection, poolEvent, poolStake } from "ponder:schema";
import { zeroAddress, type Address, type Hash } from "viem";

import { eventOrder, storable } from "@/indexer/support/events";
import { toWords } from "@/indexer/support/search";
import type { PoolEventKind } from "@/lib/staking/rows";

interface PoolLog {
  context: Pick<Context, "db">;
  event: {
    block: { number: bigint; timestamp: bigint };
    log: { address: Address; logIndex: number };
    transaction: { hash: Hash };
  };
}

/** Adds a row to the pool's history, with the totals as they now stand. The owner acts by default. */
async function record(
  { event, context: { db } }: PoolLog,
  kind: PoolEventKind,
  amount: bigint,
  actor?: Address,
): Promise<void> {
  const { address } = event.log;
  const totals = await db.find(pool, { address });
  if (!totals) return;
  const account = actor ?? totals.owner;
  const own = await db.find(poolAccount, { account, pool: address });
  await db.insert(poolEvent).values({
    order: eventOrder(event),
    pool: address,
    kind,
    account,
    amount,
    accountStaked: own?.staked ?? 0,
    accountClaimed: own?.claimed ?? 0n,
    totalClaimed: totals.totalClaimed,
    time: event.block.timestamp,
    transactionHash: event.transaction.hash,
  });
}

/** Adds to a staker's totals and to the pool's, and gives the pool. */
async function addToTotals(
  { event, context: { db } }: PoolLog,
  account: Address,
  { staked = 0, claimed = 0n }: { staked?: number; claimed?: bigint },
): Promise<typeof pool.$inferSelect> {
  const { address } = event.log;
  await db
    .insert(poolAccount)
    .values({ account, pool: address, hasStaked: true, staked, claimed })
    .onConflictDoUpdate((row) => ({
      hasStaked: true,
      staked: row.staked + staked,
      claimed: row.claimed + claimed,
    }));
  return db.update(pool, { address }).set((row) => ({
    totalStaked: row.totalStaked + staked,
    totalClaimed: row.totalClaimed + claimed,
  }));
}

ponder.on("StakingPoolFactory:PoolCreated", async ({ event, context: { db } }) => {
  const { pool: address, name, owner, rewardCurrency, rewardPerSecond } = event.args;
  await db.insert(pool).values({
    address,
    order: eventOrder(event),
    name: storable(name),
    words: toWords(name),
    owner,
    rewardCurrency,
    rewardPerSecond,
    isClosed: false,
    totalStaked: 0,
    totalClaimed: 0n,
  });
});

ponder.on("StakingPool:Staked", async (log) => {
  const { staker: account, collection, ids, unbondingPeriod } = log.event.args;
  const stake = { pool: log.event.log.address, collection, account, unbonds: unbondingPeriod > 0n };
  await log.context.db.insert(poolStake).values(ids.map((id) => ({ ...stake, id })));
  await addToTotals(log, account, { staked: ids.length });
  await record(log, "staked", BigInt(ids.length), account);
});

ponder.on("StakingPool:Unstaked", async (log) => {
  const { staker, collection, ids } = log.event.args;
  const { address, isClosed } = await addToTotals(log, staker, { staked: -ids.length });
  for (const id of ids) {
    const key = { pool: address, collection, id };
    const stake = await log.context.db.find(poolStake, key);
    if (isClosed || !stake?.unbonds) await log.context.db.delete(poolStake, key);
  }
  await record(log, "unstaked", BigInt(ids.length), staker);
});

ponder.on("StakingPool:Claimed", async (log) => {
  const { staker, collection, ids } = log.event.args;
  const { address } = log.event.log;
  for (const id of ids) await log.context.db.delete(poolStake, { pool: address, collection, id });
  await record(log, "claimed", BigInt(ids.length), staker);
});

ponder.on("StakingPool:RewardsClaimed", async (log) => {
  const { staker, amount } = log.event.args;
  await addToTotals(log, staker, { claimed: amount });
  await record(log, "rewardsClaimed", amount, staker);
});

ponder.on("StakingPool:RewardsDeferred", (log) =>
  record(log, "rewardsDeferred", 0n, log.event.args.staker),
);

ponder.on("StakingPool:Funded", async (log) => {
  const { from, amount } = log.event.args;
  if (amount > 0n) await record(log, "funded", amount, from);
});

ponder.on("StakingPool:StrayReturned", (log) => record(log, "strayReturned", 1n));

ponder.on("StakingPool:UnearnedWithdrawn", (log) =>
  record(log, "unearnedWithdrawn", log.event.args.amount),
);

ponder.on("StakingPool:Closed", async (log) => {
  await log.context.db.update(pool, { address: log.event.log.address }).set({ isClosed: true });
  await record(log, "closed", 0n);
});

ponder.on("StakingPool:OwnershipTransferStarted", async ({ event: { log, args }, context }) => {
  const pendingOwner = args.newOwner === zeroAddress ? null : args.newOwner;
  await context.db.update(pool, { address: log.address }).set({ pendingOwner });
});

ponder.on("StakingPool:OwnershipTransferred", async ({ event: { log, args }, context }) => {
  const change = { owner: args.newOwner, pendingOwner: null };
  await context.db.update(pool, { address: log.address }).set(change);
});

ponder.on("StakingPool:ManagerSet", async ({ event: { log, args }, context }) => {
  const { account, isManager } = args;
  await context.db
    .insert(poolAccount)
    .values({ account, pool: log.address, isManager, claimed: 0n })
    .onConflictDoUpdate({ isManager });
});

ponder.on("StakingPool:CollectionAdded", async ({ event: { log, args }, context }) => {
  await context.db.insert(poolCollection).values({ pool: log.address, ...args });
});

ponder.on("StakingPool:CollectionRemoved", async ({ event: { log, args }, context }) => {
  await context.db.delete(poolCollection, { pool: log.address, ...args });
});
