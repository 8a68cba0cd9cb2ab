// What every trust model must do. A new model adds a row to `models.ts`.
import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { DAY, ETH, oneTime, percentFee, refused, setUpAccess, stream } from "../access/setup";
import { modelsWith } from "./models";

const {
  chain,
  registry,
  open,
  watch,
  deployToken,
  rates,
  holder,
  alice,
  bob,
  carol,
  agent,
  taxman,
  stranger,
} = await setUpAccess();
const token = await deployToken();

const PAST_EVERY_DEADLINE = 60n * DAY;

for (const {
  name,
  terms,
  cost,
  atOnce,
  lasts,
  ending,
  silence,
  onLeaving,
  onRemoval,
} of modelsWith(agent)) {
  /** An access that Alice has just joined, and what she has been credited since. */
  async function joined(options = {}, currency = ETH) {
    const access = await open(terms({ currency }), options);
    await access.join(alice);
    const before = await registry.read.creditOf(alice, currency);
    return {
      ...access,
      credited: async () => (await registry.read.creditOf(alice, currency)) - before,
    };
  }

  describe(`every model: ${name}`, () => {
    for (const [label, currency] of [
      ["ETH", ETH],
      ["a token", token.address],
    ]) {
      it(`takes the exact cost in ${label}, and connects until the last second`, async () => {
        const access = await open(terms({ currency }));
        assert.equal((await access.offer()).dueNow, cost);
        const [before, vault] = await Promise.all(
          [alice, registry.address].map((one) => chain.balance(currency, one)),
        );
        const receipt = await access.join(alice);

        assert.deepEqual(receipt.events("Connected"), [
          { from: alice, to: holder, accessId: access.id },
        ]);
        assert.equal(await chain.balance(currency, alice), before - cost);
        assert.equal(await chain.balance(currency, registry.address), vault + cost);
        assert.deepEqual(
          [await access.earnings(), await access.held(alice)],
          [atOnce, cost - atOnce],
        );
        await chain.skip(lasts - 1n);
        assert.deepEqual(
          [await access.isConnected(alice), await access.isConnected(bob)],
          [true, false],
        );
        await chain.skip(1n);
        assert.equal(await access.isConnected(alice), false);
      });
    }

    it("refuses too little or too much ETH, too low an amount, and a second connection", async () => {
      const access = await open(terms());
      const order = await access.order();
      for (const sent of [cost - 1n, cost + 1n]) {
        await refused(registry.by(alice, sent).join(order), "WrongValue", sent, cost);
      }
      await refused(
        access.join(alice, { amount: order.amount - 1n }),
        name === "stream" ? "BelowMinimum" : "WrongPayment",
      );
      await access.join(alice);
      await refused(access.join(alice), "AlreadyConnected", access.id, alice);
    });

    it("comes to an outcome that a stranger can trigger if nobody answers", async () => {
      const access = await joined();
      await chain.skip(PAST_EVERY_DEADLINE);
      const receipt = await registry.by(stranger).disconnect(access.id, alice);

      assert.deepEqual(receipt.events("Disconnected"), [
        { from: alice, to: holder, accessId: access.id },
      ]);
      assert.deepEqual(
        { member: await access.credited(), holder: await access.earnings() },
        silence,
      );
      const { connections, unsettled } = await access.info();
      assert.deepEqual(
        [await access.status(alice), await access.held(alice), connections, unsettled],
        [ending, 0n, 0, 0],
      );
      assert.deepEqual((await access.settle(alice)).logs, []);
      await access.join(alice);
      assert.equal(await access.isConnected(alice), true);
    });

    it("gives the same totals when it is settled often", async () => {
      const access = await joined();
      for (const seconds of [
        1n,
        86n,
        4_321n,
        DAY,
        6n * DAY,
        3n * DAY,
        4n * DAY,
        4n * DAY,
        30n * DAY,
      ]) {
        await chain.skip(seconds);
        await access.settle(alice);
      }
      assert.deepEqual(
        { member: await access.credited(), holder: await access.earnings() },
        silence,
      );
    });

    it("lets the member leave, frees the seat, and keeps the deadlines of what stays held", async () => {
      const access = await joined({ settings: { maxConnections: 1 } });
      await chain.skip(2n * DAY);
      const before = await chain.balance(ETH, alice);
      await access.leave(alice);
      assert.equal((await chain.balance(ETH, alice)) - before, onLeaving);
      assert.deepEqual(
        [await access.status(alice), await access.isConnected(alice)],
        ["left", false],
      );

      assert.equal(await access.held(alice), silence.member);
      if (silence.member !== 0n) await refused(access.join(alice), "StillUnsettled");
      await access.join(bob);
      await chain.skip(PAST_EVERY_DEADLINE);
      await access.settle(alice);
      assert.equal(await access.credited(), silence.member);
      assert.deepEqual([await access.status(alice), (await access.info()).unsettled], ["left", 0]);
    });

    it("refunds a removed member at the price that they paid", async () => {
      const access = await joined();
      await access.setRole({ terms: oneTime({ price: 999_999n }) });
      await chain.skip(2n * DAY);
      await access.remove(alice);
      assert.deepEqual(
        [await access.credited(), await access.earnings()],
        [onRemoval, cost - onRemoval],
      );
      assert.deepEqual(
        [await access.status(alice), await access.isConnected(alice)],
        ["removed", false],
      );
    });

    it("lets no third party end a live connection or move its money", async () => {
      const access = await joined();
      await refused(registry.by(stranger).disconnect(access.id, alice), "NotAParty");
      await refused(registry.by(stranger).remove(access.id, alice, ETH, 0n), "NotHolder");
      await refused(
        access.act(stranger, alice, "giveUp"),
        name === "one-time" ? "ActionNotSupported" : "NotYourMove",
      );
      await refused(access.act(stranger, alice, "fund", 0n, { payment: 1n }), "NotMember");
      await refused(access.act(stranger, bob, "settle"), "NoConnection");
      await refused(access.act(alice, alice, "remove"), "NotForAct");
      await refused(
        access.act(alice, alice, "settle", 0n, { payment: 1n }),
        "WrongPayment",
        1n,
        0n,
      );
    });

    it("cannot be cancelled or changed by either side if it was joined as non-fungible", async () => {
      const access = await joined({
        settings: { fungibleConnections: false },
        more: [{ id: 2, terms: oneTime() }],
      });
      await access.setSettings({ fungibleConnections: true });
      await refused(access.leave(alice), "NotFungible", access.id, alice);
      await refused(access.remove(alice, cost), "NotFungible");
      await refused(access.changeRole(alice, { role: 2 }), "NotFungible");
      await chain.skip(lasts);
      await access.leave(alice);
      assert.equal(await access.status(alice), ending);
    });

    it("is untouched by every later change that the holder can make", async () => {
      const access = await joined();
      const before = await access.connection(alice);
      const tax = await rates(percentFee(taxman, 5_000n, "deductive"));
      await access.setRole({
        terms: stream({ rate: 10n ** 9n }),
        maxConnections: 1,
        invitationOnly: true,
      });
      await access.setSettings({
        accessibility: "private",
        fungibleConnections: false,
        maxConnections: 1,
      });
      await registry
        .by(holder)
        .registerModule(access.id, { name: "", module: tax.address, isMutable: false });
      await registry.by(holder).retireRole(access.id, 1);
      await registry.by(holder).transferFrom(holder, carol, access.id);

      assert.deepEqual(await access.connection(alice), before);
      await chain.skip(PAST_EVERY_DEADLINE);
      await access.settle(alice);
      assert.deepEqual(
        { member: await access.credited(), holder: await access.earnings() },
        silence,
      );
    });

    it("lets the member out while the token blocks the holder, and the holder while it blocks the member", async () => {
      const access = await joined({}, token.address);
      await access.join(bob);
      await chain.skip(2n * DAY);
      await token.by(holder).setBlocked(holder, true);
      const changes = await watch(access);
      await access.leave(alice);
      assert.equal((await changes()).alice ?? 0n, onLeaving);
      await token.by(holder).setBlocked(holder, false);

      await token.by(holder).setBlocked(bob, true);
      await access.remove(bob);
      assert.equal((await changes()).bobCredit, onRemoval);
      await registry.by(bob).withdrawCredit(token.address, onRemoval, carol);
      assert.deepEqual(await changes(), { bobCredit: -onRemoval, carol: onRemoval });
      await token.by(holder).setBlocked(bob, false);
    });

    if (name === "stream") return;
    it("takes a booking's seat at once, and runs its deadlines from its start", async () => {
      const access = await open(terms({ maxAdvance: 40n * DAY }), {
        settings: { maxConnections: 1 },
      });
      const start = chain.now() + 40n * DAY;
      await refused(
        access.join(alice, { startTime: start + 1n }),
        "StartTooFarAhead",
        start + 1n,
        start,
      );
      await access.join(alice, { startTime: start });
      await refused(access.join(bob), "AccessFull");

      await chain.skip(40n * DAY - 1n);
      await access.settle(alice);
      assert.deepEqual(
        [await access.isConnected(alice), await access.held(alice)],
        [false, cost - atOnce],
      );
      await chain.skip(1n);
      assert.deepEqual(
        [await access.isConnected(alice), (await access.connection(alice)).end],
        [true, start + lasts],
      );
    });

    it("returns everything to a member who is removed before their booking starts", async () => {
      const access = await open(terms({ maxAdvance: 40n * DAY }));
      await access.join(alice, { startTime: chain.now() + 20n * DAY });
      await chain.skip(5n * DAY);
      const changes = await watch(access);
      await access.remove(alice);
      assert.deepEqual([(await changes()).aliceCredit, await access.earnings()], [cost, 0n]);
    });
  });
}
