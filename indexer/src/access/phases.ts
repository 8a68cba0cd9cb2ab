import { ponder, type Context } from "ponder:registry";
import { accessActivity, accessSigner } from "ponder:schema";
import { hexToBigInt, maxUint128, type Address } from "viem";

import type { AccessEvent } from "@/indexer/support/accessActivity";
import { findSelected, saveConnection } from "@/indexer/support/accessConnections";
import { saveTurn } from "@/indexer/support/accessTurns";
import { sameAddress } from "@/lib/chain/address";

/** Whether the account sent the event's transaction, or signed a call in it. */
async function isBy({ db }: Context, event: AccessEvent, account: Address): Promise<boolean> {
  const { from, hash } = event.transaction;
  if (sameAddress(from, account)) return true;
  return (await db.find(accessSigner, { account }))?.transactionHash === hash;
}

ponder.on("AccessRegistry:NonceSpent", async ({ event, context }) => {
  const transactionHash = event.transaction.hash;
  await context.db
    .insert(accessSigner)
    .values({ account: event.args.signer, transactionHash })
    .onConflictDoUpdate({ transactionHash });
});

ponder.on("AccessRegistry:PhaseChanged", async ({ event, context }) => {
  const { held, step, phase: modelPhase, clock } = event.args;
  const before = await findSelected(context, event.args);
  const data = hexToBigInt(event.args.data);

  if (before.pendingOffer !== null) {
    // Each half holds one side's offer plus one. A repeated offer changes neither.
    const changed = data ^ before.data;
    const byMember =
      changed === 0n ? await isBy(context, event, before.account) : changed > maxUint128;
    const plusOne = byMember ? data >> 128n : data & maxUint128;
    const amount = plusOne === 0n ? 0n : plusOne - 1n;
    await context.db.update(accessActivity, { id: before.pendingOffer }).set({ amount });
  }
  const state = { held, step, modelPhase, data, clock: BigInt(clock), pendingOffer: null };
  await saveTurn(context, await saveConnection(context, before, state), event.block.timestamp);
});
