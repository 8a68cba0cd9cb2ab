import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { FOREVER } from "@/lib/trust";

import { DAY, ETH, oneTime, refused, setUpAccess } from "../access/setup";

const { chain, registry, open, watch, deployToken, holder, alice, bob } = await setUpAccess();

describe("a one-time payment", () => {
  it("may be free, and may last for ever", async () => {
    const access = await open(oneTime({ price: 0n, duration: 0n }));
    await access.join(alice);
    await chain.skip(100n * 365n * DAY);
    assert.deepEqual(
      [await access.isConnected(alice), (await access.connection(alice)).end],
      [true, FOREVER],
    );
    await refused(access.renew(alice), "ActionNotSupported");
    await access.remove(alice);
    assert.equal(await access.isConnected(alice), false);
  });

  it("starts now if the start time is past, and takes no booking by default", async () => {
    const access = await open(oneTime());
    await refused(access.join(alice, { startTime: chain.now() + 1n }), "StartTooFarAhead");
    await access.join(alice, { startTime: chain.now() - DAY });
    const { start, end } = await access.connection(alice);
    assert.deepEqual([start, end], [chain.now(), chain.now() + 30n * DAY]);
  });

  it("renews from the current end, for the exact price, while it is live", async () => {
    const access = await open(oneTime());
    const start = chain.now();
    await access.join(alice);
    await chain.skip(25n * DAY);
    await refused(access.renew(alice, { amount: 2_999n }), "WrongPayment", 2_999n, 3_000n);
    await refused(access.renew(bob), "NoConnection");
    await refused(access.topUp(bob, alice, 3_000n), "ActionNotSupported");

    const changes = await watch(access);
    await access.renew(alice);
    assert.deepEqual(await changes(), { alice: -3_000n, earnings: 3_000n });
    assert.equal((await access.connection(alice)).end, start + 60n * DAY);
    await chain.skip(35n * DAY);
    await refused(access.renew(alice), "ConnectionLapsed", access.id, alice, start + 60n * DAY);
    await refused(access.remove(alice), "ConnectionLapsed");
  });
});

describe("removing a member", () => {
  it("returns the unused share of every period paid for, rounded down", async () => {
    const access = await open(oneTime());
    await access.join(alice);
    await access.renew(alice);
    await chain.skip(10n * DAY + 1n);
    const changes = await watch(access);
    await registry.by(holder).disconnect(access.id, alice);
    assert.deepEqual(await changes(), { aliceCredit: 4_999n, earnings: -4_999n });
  });

  it("returns the whole price of a lifetime access", async () => {
    const access = await open(oneTime({ duration: 0n }));
    await access.join(alice);
    await chain.skip(3_000n * DAY);
    const changes = await watch(access);
    await access.remove(alice);
    assert.deepEqual(await changes(), { aliceCredit: 3_000n, earnings: -3_000n });
  });

  for (const label of ["ETH", "a token"]) {
    it(`takes from earnings, then just enough from the holder's pocket, or reverts: in ${label}`, async () => {
      const currency = label === "ETH" ? ETH : (await deployToken()).address;
      const access = await open(oneTime({ currency }));
      await access.join(alice);
      await registry.by(holder).withdrawEarnings(access.id, currency, 2_500n, holder);
      await chain.skip(10n * DAY);

      await refused(
        registry.by(holder).disconnect(access.id, alice),
        "RefundNotCovered",
        currency,
        2_000n,
        500n,
      );
      await refused(access.remove(alice, 1_499n), "RefundNotCovered");
      const changes = await watch(access);
      const receipt = await access.remove(alice, 9_000n);
      assert.deepEqual(await changes(), { holder: -1_500n, earnings: -500n, aliceCredit: 2_000n });
      assert.equal(receipt.events("EarningsAdded")[0].amount, 1_500n);
    });
  }

  it("counts no pocket that was not sent, or that is in another currency", async () => {
    const { address: other } = await deployToken();
    const access = await open(oneTime());
    await access.join(alice);
    await access.collect();
    await refused(
      registry.by(holder).remove(access.id, alice, ETH, 3_000n),
      "WrongValue",
      0n,
      3_000n,
    );
    await refused(registry.by(holder).remove(access.id, alice, other, 3_000n), "RefundNotCovered");
    await refused(access.remove(bob, 3_000n), "NoConnection");
  });
});
