import { ponder, type Context } from "ponder:registry";
import { accessEarnings, accountBalance } from "ponder:schema";
import type { Address } from "viem";

import { recordActivity } from "@/indexer/support/accessActivity";
import {
  findConnection,
  findSelected,
  saveConnection,
  selectedKey,
} from "@/indexer/support/accessConnections";
import { splitConnectionId } from "@/lib/access/numbers";

async function addCredit(
  { db }: Context,
  { account, currency }: Record<"account" | "currency", Address>,
  change: bigint,
): Promise<void> {
  await db
    .insert(accountBalance)
    .values({ account, currency, credit: change })
    .onConflictDoUpdate(({ credit }) => ({ credit: credit + change }));
}

ponder.on("AccessRegistry:Credited", ({ event, context }) =>
  addCredit(context, event.args, event.args.amount),
);

ponder.on("AccessRegistry:CreditWithdrawn", ({ event, context }) =>
  addCredit(context, event.args, -event.args.amount),
);

ponder.on("AccessRegistry:BondDeposited", async ({ event, context }) => {
  await context.db
    .insert(accountBalance)
    .values({
      account: event.args.agent,
      currency: event.args.currency,
      credit: 0n,
      hasBonded: true,
    })
    .onConflictDoUpdate({ hasBonded: true });
});

ponder.on("AccessRegistry:CoverReserved", async ({ event, context }) => {
  const key = await selectedKey(context, event.args);
  await saveConnection(context, key, { cover: event.args.amount });
});

ponder.on("AccessRegistry:CoverReleased", async ({ event, context }) => {
  const { account, toMember: returned, toHolder: earned, freed } = event.args;
  const connection = await findSelected(context, event.args);
  const { cover, currency } = connection;
  await saveConnection(context, connection, { cover: cover - returned - earned - freed });
  if (returned + earned === 0n) return;
  await recordActivity(context, event, { kind: "coverPaid", account, currency, earned, returned });
});

ponder.on("AccessRegistry:AgentPaid", async ({ event, context }) => {
  const { account, agent: recipient, amount } = event.args;
  const { role, currency } = await findSelected(context, event.args);
  // A custom model can pay on joining, before any event has named the currency.
  const entry = { account, recipient, amount, currency: role === 0 ? null : currency };
  await recordActivity(context, event, { kind: "agentPaid", ...entry });
});

ponder.on("AccessRegistry:FeePaid", ({ event, context }) => {
  const { account, recipient, currency, amount, additive } = event.args;
  const kind = additive ? "feeAdded" : "feeDeducted";
  return recordActivity(context, event, { kind, account, recipient, currency, amount });
});

ponder.on("AccessRegistry:EarlierTermsSettled", async ({ event, context }) => {
  const { account, currency, earned, returned } = event.args;
  if (earned + returned === 0n) return;
  await recordActivity(context, event, {
    kind: "earlierSettled",
    account,
    currency,
    earned,
    returned,
  });
});

ponder.on("AccessRegistry:HolderRefunded", async ({ event, context }) => {
  const { account, currency, amount: returned } = event.args;
  const { role, start, end } = await findSelected(context, event.args);
  const entry = { role, start, end, account, currency, returned, earned: -returned };
  return recordActivity(context, event, { kind: "holderRefunded", ...entry });
});

ponder.on("AccessRegistry:EarningsAdded", ({ event, context }) => {
  const { currency, amount: earned } = event.args;
  return recordActivity(context, event, { kind: "earningsAdded", currency, earned });
});

ponder.on("AccessRegistry:EarningsWithdrawn", async ({ event, context }) => {
  const { currency, to: recipient, amount } = event.args;
  if (amount === 0n) return;
  const entry = { currency, recipient, amount, earned: -amount };
  await recordActivity(context, event, { kind: "earningsWithdrawn", ...entry });
  await context.db
    .update(accessEarnings, { accessId: event.args.accessId, currency })
    .set(({ withdrawn }) => ({ withdrawn: withdrawn + amount }));
});

ponder.on("AccessRegistry:FeesHeld", async ({ event, context }) => {
  const { accessId, connectionId, amount } = event.args;
  const key = { accessId, ...splitConnectionId(connectionId) };
  const { account, number, currency } = await findConnection(context, key);
  await recordActivity(context, event, { kind: "feesHeld", account, number, currency, amount });
});
