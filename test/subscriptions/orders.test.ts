import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { parseEventLogs } from "viem";

import { setAccessSettings, setRole } from "@/lib/access";
import { relayCall } from "@/lib/relay/relayCall";
import { signCall } from "@/lib/relay/signCall";
import { setDiscount, trialKey } from "@/lib/sales/codes";
import {
  carryOutStandingOrder,
  carryOutStandingOrders,
  planStandingOrder,
  stopStandingOrder,
} from "@/lib/sales/orders";

import { DAY, HOUR, oneTime, percentFee, PUBLIC, refused, stages, stream } from "../access/setup";
import { refusedSaying } from "../sales/setup";
import { setUpSubscriptions } from "./setup";

const world = await setUpSubscriptions();
const { chain, client, contracts, registry, token, spender, plan, open, send, skip } = world;
const { holder, alice, bob, carol, stranger, taxman } = world;

async function subscribed(roles = [plan(100n)], { periods = 12, ...more } = {}) {
  const access = await open(roles, more);
  await access.join(alice);
  await access.order(alice, { periods });
  await access.changes();
  return { ...access, start: chain.now() };
}

describe("a standing order", () => {
  it("is carried out from a day before the end, once for each period, up to its count", async () => {
    const access = await subscribed([plan(100n)], {
      periods: 2,
      fees: [percentFee(taxman, 1_000n, "additive")],
    });
    await skip(29n * DAY - 1n);
    await refused(access.carryOut(alice), "StandingOrderNotDue", access.start + 29n * DAY);
    await skip(1n);
    await access.carryOut(alice);
    await refusedSaying(access.carryOut(alice), "StandingOrderNotDue", /not due until/);
    assert.deepEqual(await access.changes(), { alice: -110n, earnings: 100n, taxmanCredit: 10n });

    await skip(30n * DAY);
    await access.carryOut(alice);
    assert.equal((await access.connection(alice)).state.end, access.start + 90n * DAY);
    await skip(30n * DAY);
    await refusedSaying(access.carryOut(alice), "NoStandingOrder", /by hand/);
    assert.deepEqual(await access.changes(), { alice: -110n, earnings: 100n, taxmanCredit: 10n });
  });

  it("is due for a quarter of a short period only", async () => {
    const access = await subscribed([plan(100n, { duration: 4n * HOUR })]);
    assert.equal((await access.standing(alice)).dueFrom, access.start + 3n * HOUR);
  });

  it("joins again for three days after a lapse, and charges nothing for the time between", async () => {
    const [soon, late] = [await subscribed(), await subscribed()];
    await skip(33n * DAY - 1n);
    await soon.settle(alice);
    await soon.carryOut(alice);
    const { state } = await soon.connection(alice);
    assert.deepEqual([state.start, state.end], [chain.now(), chain.now() + 30n * DAY]);
    assert.equal((await soon.standing(alice)).periods, 11);
    await skip(1n);
    await refused(late.carryOut(alice), "NoStandingOrder");
  });

  it("tops a stream up", async () => {
    const access = await subscribed([{ terms: stream({ currency: token.address }) }]);
    await skip(6n * DAY);
    await access.carryOut(alice);
    await refused(access.carryOut(alice), "StandingOrderNotDue");
    assert.equal((await access.connection(alice)).state.end, access.start + 14n * DAY);
    assert.equal((await access.changes()).alice, -7_000n);
  });

  it("takes the whole price after a trial, and goes on", async () => {
    const access = await open([plan(100n)]);
    const discount = { role: 1, share: 10_000, sum: 0n, expiresAt: 0, uses: 9 };
    await send(holder, setDiscount({ ...access.ref, key: trialKey(1), discount }));
    await access.join(alice, 1, { code: trialKey(1), amount: 0n });
    await access.order(alice);
    for (const wait of [29n, 30n]) {
      await skip(wait * DAY);
      await access.carryOut(alice);
    }
    assert.deepEqual(await access.changes(), { alice: -200n, earnings: 200n });
  });

  it("ends when it is stopped, and the paid time stays", async () => {
    const access = await subscribed();
    await send(bob, stopStandingOrder(access.ref));
    assert.equal((await access.standing(alice)).periods, 12);
    await send(alice, stopStandingOrder(access.ref));
    await skip(30n * DAY - 1n);
    await refused(access.carryOut(alice), "NoStandingOrder");
    assert.equal(await access.admits(alice), true);
  });

  it("does not come back with a member who left and joined again", async () => {
    const access = await subscribed();
    await access.leave(alice);
    await refused(access.carryOut(alice), "NoStandingOrder");
    await access.join(alice);
    await skip(29n * DAY);
    await refused(access.carryOut(alice), "NoStandingOrder");
  });

  it("ends for a member whose leaving lands after the paid time has run out", async () => {
    const access = await subscribed();
    await skip(30n * DAY);
    await registry.by(alice).leaveConnection(access.id, BigInt(alice), 0n);
    await refused(access.carryOut(alice), "NoStandingOrder");
    assert.deepEqual(await access.changes(), {});
  });

  it("pays only for the seats that are kept when some are handed on", async () => {
    const options = { maxQuantity: 3, maxPerAccount: 3, transferable: true };
    const access = await open([{ ...plan(100n), options }]);
    await access.join(alice, 1, { quantity: 3 });
    await access.order(alice, { amount: 300n });
    await access.handOn(alice, bob, { quantity: 1 });
    await access.changes();
    assert.equal((await access.standing(alice)).amount, 200n);
    for (const wait of [29n, 30n]) {
      await skip(wait * DAY);
      await access.carryOut(alice);
    }
    assert.deepEqual(await access.changes(), { alice: -400n, earnings: 400n });
  });

  it("says why it would fail, takes nothing then, and needs new consent for a new price", async () => {
    const access = await subscribed();
    await skip(29n * DAY);
    const all = await token.read.balanceOf(alice);
    await token.by(alice).transfer(carol, all - 99n);
    assert.equal((await access.standing(alice)).obstacle, "balance");
    await assert.rejects(access.carryOut(alice));
    await token.by(carol).transfer(alice, all - 99n);

    await token.by(alice).approve(spender, 99n);
    assert.equal((await access.standing(alice)).obstacle, "allowance");
    await assert.rejects(access.carryOut(alice));

    await send(holder, setRole({ ...access.ref, role: { id: 1, name: "Member", ...plan(101n) } }));
    assert.equal((await access.standing(alice)).obstacle, "terms");
    await refused(access.carryOut(alice), "TermsChanged");
    assert.deepEqual(await access.changes(), {});

    await access.order(alice);
    await access.carryOut(alice);
    assert.deepEqual(await access.changes(), { alice: -101n, earnings: 101n });
  });

  it("is refused for ETH, for terms with no period, for no periods and with no connection", async () => {
    const currency = token.address;
    const roles = [
      oneTime(),
      oneTime({ currency, duration: 0n }),
      stages({ currency }),
      oneTime({ currency }),
    ];
    const access = await open(roles.map((terms) => ({ terms })));
    await refused(access.order(alice, { role: 4 }), "NoConnection");
    const hashOf = async (role) => (await access.offer(role)).termsHash;
    const none = { value: 0n, deadline: 0n, v: 0, r: await hashOf(1), s: await hashOf(1) };
    const errors = ["StandingOrderNeedsToken", "NotRenewable", "NotRenewable", "NoPeriods"];
    for (const [number, error] of errors.entries()) {
      await access.join(alice, number + 1, { number });
      const order = [
        access.id,
        number,
        3_000n,
        number === 3 ? 0 : 1,
        await hashOf(number + 1),
        none,
      ];
      await refused(registry.by(alice).setStandingOrder(...order), error);
    }
  });

  it("asks for an allowance that covers it beside the account's other orders", async () => {
    const access = await subscribed();
    await token.by(alice).approve(spender, 1_500n);
    const order = {
      ...access.ref,
      account: alice,
      offer: await access.offer(),
      amount: 100n,
      periods: 2,
    };
    const added = await planStandingOrder(client, order);
    const replacing = await planStandingOrder(client, {
      ...order,
      replaces: await access.standing(alice),
    });
    assert.deepEqual(added.allowance, { currency: token.address, spender, amount: 1_700n });
    assert.equal(replacing.allowance.amount, 500n);
  });

  it("can be carried out by a signed call, alone or in a batch, and stopped by one", async () => {
    const access = await subscribed();
    async function relayed(signer, call) {
      const signed = await signCall(world.walletOf(signer), { contracts, call });
      return send(stranger, relayCall({ contracts, signed }));
    }
    await skip(29n * DAY);
    await relayed(alice, carryOutStandingOrder({ ...access.ref, account: alice }));
    await skip(30n * DAY);
    const batch = { ...access.ref, accounts: [bob, alice], gasEach: 300_000n };
    await relayed(bob, carryOutStandingOrders(batch));
    assert.deepEqual(await access.changes(), { alice: -200n, earnings: 200n });
    await relayed(alice, stopStandingOrder(access.ref));
    assert.equal(await access.standing(alice), undefined);
  });

  it("does not come back with terms, fees or a flag that change and change back", async () => {
    const fees = await world.rates();
    const modules = [{ name: "", module: fees.address, isMutable: true }];
    const setPrice = ({ ref }, price) =>
      send(holder, setRole({ ...ref, role: { id: 1, name: "Member", ...plan(price) } }));
    const setFlag = ({ ref }, fungibleConnections) =>
      send(holder, setAccessSettings({ ...ref, settings: { ...PUBLIC, fungibleConnections } }));
    const detours = [
      (access) => setPrice(access, 101n).then(() => setPrice(access, 100n)),
      (access) => setFlag(access, false).then(() => setFlag(access, true)),
      async (access) => {
        await fees.set(percentFee(taxman, 1_000n, "additive"));
        await access.join(bob);
        await fees.set();
      },
    ];
    for (const detour of detours) {
      const access = await subscribed([plan(100n)], { modules });
      await detour(access);
      await skip(29n * DAY);
      assert.equal((await access.standing(alice)).obstacle, "terms");
      await refused(access.carryOut(alice), "TermsChanged");
      await access.order(alice);
      await access.carryOut(alice);
    }
  });

  it("is the only way to its allowance", async () => {
    await subscribed();
    const contract = await chain.load("OrderSpender", spender);
    await refused(contract.by(holder).pull(token.address, alice, 1n), "NotRegistry");
  });
});

describe("an account's plans", () => {
  const roles = [plan(100n), plan(50n), { terms: plan(7n).terms }];

  it("keep no order for one that lapsed, once another is bought", async () => {
    const access = await open(roles);
    await access.join(alice);
    await access.join(alice, 2, { number: 1, startTime: chain.now() + 30n * DAY });
    await access.order(alice, { role: 2, number: 1 });
    await skip(61n * DAY);
    const { logs } = await access.join(alice, 1, { number: 0 });
    await refused(access.carryOut(alice, 1), "NoStandingOrder");
    const [stop] = parseEventLogs({ abi: registry.abi, logs, eventName: "StandingOrderSet" });
    assert.deepEqual([stop.args.connectionId, stop.args.periods], [2n ** 160n + BigInt(alice), 0]);
  });

  it("share one order, beside any for a role that is no plan", async () => {
    const access = await open(roles);
    const order = (number) => access.order(alice, { role: number + 1, number });
    for (const number of [0, 1, 2]) await access.join(alice, number + 1, { number });
    for (const number of [2, 0, 1]) await order(number);
    await skip(29n * DAY);
    await access.changes();
    await refused(access.carryOut(alice, 0), "NoStandingOrder");
    for (const number of [1, 2]) await access.carryOut(alice, number);
    assert.deepEqual(await access.changes(), { alice: -57n, earnings: 57n });
  });
});

describe("a batch of orders", () => {
  it("skips those that fail or come twice, and refuses too little gas", async () => {
    const access = await subscribed();
    for (const account of [bob, carol]) {
      await access.join(account);
      await access.order(account);
    }
    await token.by(bob).approve(spender, 0n);
    await skip(29n * DAY);
    await access.changes();

    const batch = carryOutStandingOrders({
      ...access.ref,
      accounts: [alice, bob, alice, stranger, carol],
      gasEach: 300_000n,
    });
    await refused(chain.send(stranger, { ...batch, gas: "0x55730" }), "TooLittleGas");
    await send(stranger, batch);
    assert.deepEqual(await access.changes(), { alice: -100n, carol: -100n, earnings: 200n });
    assert.equal((await access.standing(bob)).periods, 12);
  });
});
