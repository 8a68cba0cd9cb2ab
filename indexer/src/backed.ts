import { ponder, type Context } from "ponder:registry";
import { backedAccessor, backedEvent, backedToken } from "ponder:schema";
import { zeroAddress, type Address } from "viem";

import { eventOrder } from "@/indexer/support/events";
import type { BackedEvent } from "@/lib/backed/history";
import { sameAddress } from "@/lib/chain/address";

interface TokenEvent {
  args: { tokenId: bigint };
  block: { number: bigint; timestamp: bigint };
  log: { logIndex: number };
}

type Entry = Pick<BackedEvent, "kind" | "account"> &
  Partial<Pick<BackedEvent, "recipient" | "amount">>;

async function findToken({ db }: Context, id: bigint): Promise<typeof backedToken.$inferSelect> {
  const token = await db.find(backedToken, { id });
  if (!token) throw new Error(`Backed NFT ${id} was minted before the deployment's startBlock.`);
  return token;
}

async function record(context: Context, event: TokenEvent, entry: Entry): Promise<void> {
  const { id: tokenId, currency } = await findToken(context, event.args.tokenId);
  await context.db
    .insert(backedEvent)
    .values({ id: eventOrder(event), tokenId, currency, time: event.block.timestamp, ...entry });
}

/** Removes one accessor, or all. They are deleted by key, which costs far less than a query. */
async function dropAccessors(context: Context, tokenId: bigint, only?: Address): Promise<void> {
  const accessors: Address[] = [];
  for (const account of (await findToken(context, tokenId)).accessors) {
    if (only && !sameAddress(account, only)) accessors.push(account);
    else await context.db.delete(backedAccessor, { account, tokenId });
  }
  await context.db.update(backedToken, { id: tokenId }).set({ accessors });
}

ponder.on("BackedNFT:Minted", async ({ event, context }) => {
  const { tokenId, from, currency, amount } = event.args;
  await context.db.insert(backedToken).values({ id: tokenId, currency, accessors: [] });
  await record(context, event, { kind: "minted", account: from, amount });
});

ponder.on("BackedNFT:ToppedUp", ({ event, context }) =>
  record(context, event, { kind: "toppedUp", account: event.args.from, amount: event.args.amount }),
);

ponder.on("BackedNFT:Drawn", ({ event, context }) => {
  const { accessor, recipient, amount } = event.args;
  return record(context, event, { kind: "drawn", account: accessor, recipient, amount });
});

ponder.on("BackedNFT:Burnt", ({ event, context }) => {
  const { owner, recipient, amount } = event.args;
  return record(context, event, { kind: "burnt", account: owner, recipient, amount });
});

ponder.on("BackedNFT:Transfer", async ({ event, context }) => {
  const { from, to } = event.args;
  if (from === zeroAddress || to === zeroAddress) return;
  await record(context, event, { kind: "transferred", account: from, recipient: to });
});

ponder.on("BackedNFT:AccessorAdded", async ({ event, context }) => {
  const { tokenId, accessor: account, permission } = event.args;
  const { accessors } = await findToken(context, tokenId);
  if (!accessors.some((known) => sameAddress(known, account))) {
    await context.db.insert(backedAccessor).values({ account, tokenId });
    await context.db
      .update(backedToken, { id: tokenId })
      .set({ accessors: [...accessors, account] });
  }
  await record(context, event, { kind: "accessorAdded", account, amount: permission.allowance });
});

ponder.on("BackedNFT:AccessorRemoved", async ({ event, context }) => {
  await dropAccessors(context, event.args.tokenId, event.args.accessor);
  await record(context, event, { kind: "accessorRemoved", account: event.args.accessor });
});

ponder.on("BackedNFT:AccessorsCleared", ({ event, context }) =>
  dropAccessors(context, event.args.tokenId),
);
