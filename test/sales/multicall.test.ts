import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { join, leave } from "@/lib/access";
import { inOneTransaction, takingPermits } from "@/lib/access/multicall";
import { allowancesFor } from "@/lib/chain/call";
import { relayCall } from "@/lib/relay/relayCall";
import { signCall } from "@/lib/relay/signCall";
import { planStandingOrder } from "@/lib/sales/orders";
import { addPermits, getPermitTerms, signPermits } from "@/lib/tx/permit";
import { contextOf, send as sendFrom } from "@/lib/tx/send";
import { deployUsdc } from "@/test/support/usdc";

import { DAY, ETH, HOUR, oneTime, refused } from "../access/setup";
import { setUpSales } from "./setup";

const world = await setUpSales();
const { chain, client, contracts, registry, sell, send, walletOf } = world;
const { deployer, alice, bob, carol, stranger } = world;
const usdc = await deployUsdc({ wallet: walletOf(deployer), client });
for (const account of [alice, bob, carol]) await usdc.mint(account, 10n ** 9n);
await chain.skip(DAY);
const token = chain.contractAt(usdc.address, usdc.abi);
const spender = await registry.read.orderSpender();

const forSale = (currency = usdc.address) =>
  sell([{ terms: oneTime({ currency }), options: { maxQuantity: 4, maxPerAccount: 8 } }]);
const buying = async (access, order) =>
  join({ ...access.ref, offer: await access.offer(), ...order });
const countSent = (address) => client.getTransactionCount({ address });
const relay = async (account, call) => {
  const signed = await signCall(walletOf(account), { contracts, call });
  return send(stranger, relayCall({ contracts, signed }));
};

async function subscribing(access, account, periods = 2) {
  const order = { ...access.ref, account, offer: await access.offer(), amount: 3_000n, periods };
  const calls = [await buying(access), await planStandingOrder(client, order)];
  return inOneTransaction(contracts, calls)[0];
}

async function permitsFor(account, call) {
  const [context, needed] = [contextOf(walletOf(account)), allowancesFor(call)];
  return signPermits(context, await getPermitTerms(context, needed[0].spender, needed[0]), needed);
}

describe("paying in Circle's USDC with permits", () => {
  it("is one transaction for three seats", async () => {
    const [access, before] = [await forSale(), await countSent(alice)];
    await sendFrom(walletOf(alice), await buying(access, { quantity: 3 }));
    assert.equal(await countSent(alice), before + 1);
    assert.deepEqual(await access.changes(), { alice: -9_000n, earnings: 9_000n });
  });

  it("is one transaction with a standing order, which then renews", async () => {
    const [access, before] = [await forSale(), await countSent(alice)];
    await sendFrom(walletOf(alice), await subscribing(access, alice));
    assert.equal(await countSent(alice), before + 1);
    await chain.skip(29n * DAY + HOUR);
    await registry.by(stranger).carryOutStandingOrder(access.id, BigInt(alice));
    assert.deepEqual(await access.changes(), { alice: -6_000n, earnings: 6_000n });
    const allowed = (to) => token.read.allowance(alice, to);
    assert.deepEqual([await allowed(registry.address), await allowed(spender)], [0n, 3_000n]);
  });

  it("pays nothing if the order or its permit fails, and survives permits that others sent", async () => {
    const access = await forSale();
    const submit = (call, permits) =>
      chain.send(bob, { to: call.to, data: addPermits(call, permits) });
    const endless = await subscribing(access, bob, 0);
    await refused(submit(endless, await permitsFor(bob, endless)), "NoPeriods");

    const call = await subscribing(access, bob);
    const [first, second] = await permitsFor(bob, call);
    const spoilt = { ...second, permit: { ...second.permit, s: first.permit.s } };
    await refused(submit(call, [first, spoilt]), "PermitFailed", usdc.address, spender);
    assert.deepEqual(await access.changes(), {});

    for (const { spender: to, permit: p } of [first, second])
      await token.by(stranger).permit(bob, to, p.value, p.deadline, p.v, p.r, p.s);
    await submit(call, [first, second]);
    assert.deepEqual(await access.changes(), { bob: -3_000n, earnings: 3_000n });
  });
});

describe("a multicall", () => {
  it("takes no ETH, which each call would count again", async () => {
    const access = await forSale(ETH);
    const calls = [await buying(access, { number: 0 }), await buying(access, { number: 1 })];
    assert.deepEqual(inOneTransaction(contracts, calls), calls);
    assert.equal(takingPermits(contracts, calls[0]), calls[0]);
    const parts = calls.map(({ data }) => data);
    await assert.rejects(registry.by(alice, 3_000n).multicall(parts));
    await refused(registry.by(alice).multicall(parts), "WrongValue", 0n, 3_000n);
  });

  it("that is signed lets nothing but a standing order follow its payment", async () => {
    const access = await forSale();
    const first = await buying(access, { number: 0 });
    for (const next of [
      await buying(access, { number: 1 }),
      leave({ ...access.ref, account: carol }),
    ]) {
      const data = registry.data.multicall([first.data, next.data]);
      await refused(relay(carol, { ...first, data }), "CallAfterPayment");
    }
    await relay(carol, await subscribing(access, carol));
    assert.deepEqual(await access.changes(), { carol: -3_000n, earnings: 3_000n });
    assert.equal((await registry.read.getStandingOrder(access.id, BigInt(carol)))[0].periods, 2);
  });

  it("is not made for the second release's registry", async () => {
    const access = await forSale();
    const older = { ...contracts, AccessInvitations: undefined };
    const call = await buying(access, { contracts: older, quantity: 3 });
    const calls = [leave({ ...access.ref, account: alice }), call];
    assert.deepEqual([call.withPermits, inOneTransaction(older, calls)], [undefined, calls]);
  });
});
