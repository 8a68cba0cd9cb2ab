import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { renew, setRole, topUp } from "@/lib/access";
import { idOf } from "@/test/support/selling";

import { DAY, deposit, oneTime, refused, stages, stream } from "../access/setup";
import { refusedSaying, setUpSales } from "./setup";

const { chain, registry, sell, send, holder, alice, bob } = await setUpSales();

describe("several connections", () => {
  it("let their account in while any is live, and the released calls reach only the first", async () => {
    const access = await sell([{ terms: oneTime() }, { terms: oneTime({ duration: 60n * DAY }) }]);
    await access.join(alice);
    await access.join(alice, 2, { number: 1 });
    await registry.by(alice).disconnect(access.id, alice);
    const statuses = async () => (await access.holdings(alice)).map(({ status }) => status);
    assert.deepEqual([await statuses(), await access.admits(alice)], [["left", "open"], true]);
    assert.deepEqual(await registry.read.getConnections(access.id), [BigInt(alice)]);
    await refused(access.join(alice), "AlreadyConnected");

    await chain.skip(60n * DAY);
    assert.equal(await access.admits(alice), false);
    await access.join(alice);
    assert.deepEqual(await statuses(), ["open", "expired"]);
  });

  it("are one for each role unless its options allow more", async () => {
    const options = { maxQuantity: 2, maxPerAccount: 3 };
    const access = await sell([{ terms: oneTime() }, { terms: oneTime(), options }]);
    await access.join(alice);
    await refused(access.join(alice, 1, { number: 1 }), "AccountLimitReached", access.id, 1, 1n);
    await access.join(alice, 2, { number: 1, quantity: 2 });
    const order = { number: 2, quantity: 2 };
    await refused(access.join(alice, 2, order), "AccountLimitReached", access.id, 2, 3n);
    await access.join(alice, 2, { number: 2 });
    assert.equal(await access.seats(), 4);
  });

  it("take their numbers in order, up to 32", async () => {
    const access = await sell([{ terms: oneTime(), options: { maxPerAccount: 100 } }]);
    await refused(access.join(alice, 1, { number: 1 }), "ConnectionNumberSkipped", 1n);
    for (let number = 0; number < 32; number++) await access.join(alice, 1, { number });
    const { termsHash } = await access.offer();
    const order = { accessId: access.id, number: 32, role: 1, quantity: 1, amount: 3_000n };
    const rest = { startTime: 0, endTime: 0, termsHash, vacate: 0n, code: "0x" };
    const purchase = registry.by(alice, 3_000n).purchase({ ...order, ...rest });
    await refused(purchase, "InvalidConnectionNumber", 32n, 32n);

    for (let number = 0; number < 31; number++) await access.leave(alice, number);
    assert.equal(await access.admits(alice), true);
  });

  it("can't be left or renewed by another account", async () => {
    const access = await sell([{ terms: oneTime() }]);
    await access.join(alice);
    const [id, { termsHash }] = [idOf(alice, 0), await access.offer()];
    await refused(registry.by(bob).leaveConnection(access.id, id, 0n), "NotMember");
    const renewal = registry.by(bob, 3_000n).renewConnection(access.id, id, 3_000n, termsHash);
    await refused(renewal, "NotMember");
  });
});

describe("a quantity", () => {
  it("of 0 or past the cap is refused with its own sentence, and moves nothing", async () => {
    const roles = [{ terms: oneTime(), options: { maxQuantity: 4 } }, { terms: oneTime() }];
    const access = await sell(roles);
    for (const role of [1, 2]) {
      await refusedSaying(access.join(alice, role, { quantity: 0 }), "NoQuantity", /at least one/);
    }
    const five = access.join(alice, 1, { quantity: 5 });
    await refusedSaying(five, "QuantityAboveLimit", /at most 4, and this one is for 5/);
    await refused(access.join(alice, 2, { quantity: 2 }), "QuantityAboveLimit", 2n, 1n);
    assert.deepEqual([await access.changes(), await access.seats()], [{}, 0]);
  });

  it("takes as many seats, and gives them all back", async () => {
    const role = { terms: oneTime(), maxConnections: 5, options: { maxQuantity: 4 } };
    const access = await sell([role]);
    await access.join(alice, 1, { quantity: 4 });
    await refused(access.join(bob, 1, { quantity: 2 }), "RoleFull");
    await access.leave(alice);
    await access.join(bob, 1, { quantity: 4 });
    assert.deepEqual(await access.changes(), { alice: -12_000n, bob: -12_000n, earnings: 24_000n });
  });

  it("multiplies a stream's rate and a security deposit", async () => {
    const options = { maxQuantity: 3 };
    const access = await sell([stream(), deposit()].map((terms) => ({ terms, options })));
    await access.join(alice, 1, { quantity: 3 });
    await access.join(bob, 2, { quantity: 2 });
    const [connection] = await access.holdings(alice);
    const offer = await access.offer();
    await send(alice, topUp({ ...access.ref, offer, connection, amount: 6_000n }));
    assert.equal((await access.holdings(alice))[0].state.end, chain.now() + 9n * DAY);
    await chain.skip(2n * DAY);
    await access.leave(alice);
    await chain.skip(11n * DAY);
    await access.settle(bob);
    assert.deepEqual(await access.changes(), {
      ...{ alice: -6_000n, bob: -14_000n, bobCredit: 4_000n },
      earnings: 16_000n,
    });
  });

  it("is renewed for all its seats, also under new terms, unless those allow fewer", async () => {
    const role = { id: 1, name: "Team", terms: oneTime(), options: { maxQuantity: 3 } };
    const access = await sell([role]);
    const change = (changes) =>
      send(holder, setRole({ ...access.ref, role: { ...role, ...changes } }));
    async function renewal() {
      const [[connection], offer] = [await access.holdings(alice), await access.offer()];
      return send(alice, renew({ ...access.ref, offer, connection }));
    }
    await access.join(alice, 1, { quantity: 3 });
    await renewal();
    await change({ options: { maxQuantity: 2 } });
    await refused(renewal(), "CannotCarryOver");
    await change({ terms: oneTime({ price: 4_000n }) });
    await renewal();
    assert.deepEqual(await access.changes(), { alice: -30_000n, earnings: 30_000n });
    assert.equal((await access.holdings(alice))[0].state.end, chain.now() + 90n * DAY);
  });
});

describe("a role's options", () => {
  it("are refused by name where they don't fit its terms", async () => {
    const refunds = [{ notice: 0, share: 10_000 }];
    for (const [terms, options, field] of [
      [oneTime(), { maxQuantity: 1_001 }, "maxQuantity"],
      [stages(), { maxQuantity: 2 }, "maxQuantity"],
      [oneTime(), { maxQuantity: 3, maxPerAccount: 2 }, "maxPerAccount"],
      [stream(), { takesCodes: true }, "discounts"],
      [stream(), { transferable: true }, "transferable"],
      [oneTime(), { refunds }, "refunds"],
    ]) {
      await refused(sell([{ terms, options }]), "InvalidOptions", field);
    }
  });

  it("are part of the offer, and a released `setRole` keeps them", async () => {
    const role = { id: 1, name: "Team", terms: oneTime() };
    const access = await sell([{ ...role, options: { maxQuantity: 3 } }]);
    const offer = await access.offer();
    await send(holder, setRole({ ...access.ref, role: { ...role, name: "Crew" } }));
    await access.join(alice, 1, { offer, quantity: 3 });
    await send(holder, setRole({ ...access.ref, role: { ...role, options: { maxQuantity: 2 } } }));
    await refused(access.join(bob, 1, { offer }), "TermsChanged");
  });
});
