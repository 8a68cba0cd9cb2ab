// Sales through the library, on a still chain.
import assert from "node:assert/strict";

import { createWalletClient, custom } from "viem";
import { hardhat } from "viem/chains";

import { leave, removeMember } from "@/lib/access";
import { explainError } from "@/lib/errors/explainError";
import { acceptHandOver, signHandOver } from "@/lib/sales/handOver";

import { setUpLibrary } from "../access/library";
import { refused } from "../access/setup";

export async function setUpSales() {
  const world = await setUpLibrary();
  const { chain, contracts, registry, send, holder } = world;
  const request = ({ method, params = [] }) => chain.rpc(method, ...params);
  const transport = custom({ request }, { retryCount: 0 });
  const walletOf = (account) => createWalletClient({ account, chain: hardhat, transport });

  /** As the library's `mint`, with `changes()` as `watch` gives it, and `fees` as a module. */
  async function sell(roles, { fees, ...more } = {}) {
    const rates = fees && (await world.rates(...fees));
    const modules = rates ? [{ name: "", module: rates.address, isMutable: true }] : [];
    const access = await world.mint(roles, { modules, ...more });
    const { ref } = access;
    const { currency } = roles[0].terms;
    const earnings = async () => {
      const [currencies, amounts] = await registry.read.earningsOf(ref.accessId);
      return amounts[currencies.indexOf(currency)];
    };
    const offerSeats = (giver, to, seats) =>
      signHandOver(walletOf(giver), { ...ref, to, ...seats });
    const accept = (receiver, handOver, number) =>
      send(receiver, acceptHandOver({ contracts, handOver, number }));
    return {
      ...access,
      id: ref.accessId,
      changes: await world.watch({ earnings }, currency),
      seats: async () => (await access.read()).connections,
      admits: (account) => registry.read.isConnected(ref.accessId, account),
      leave: (account, number) => send(account, leave({ ...ref, account, number })),
      remove: (account, number = 0) =>
        send(holder, removeMember({ ...ref, account, number, maxCost: { currency, amount: 0n } })),
      settle: (...accounts) => registry.by(world.stranger).settle(ref.accessId, accounts),
      offerSeats,
      accept,
      handOn: async (giver, to, seats) => accept(to, await offerSeats(giver, to, seats)),
    };
  }

  return { ...world, walletOf, sell };
}

/** As `refused`, and the sentence that a person then reads. */
export async function refusedSaying(call, errorName, sentence) {
  await refused(call, errorName);
  assert.match(await explainError(await call.catch((error) => error)), sentence);
}
