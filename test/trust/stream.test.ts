import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { FOREVER } from "@/lib/trust";

import { DAY, HOUR, refused, setUpAccess, stream } from "../access/setup";

const { chain, open, watch, deployToken, holder, alice, bob } = await setUpAccess();
const { address: usd } = await deployToken();

async function joined(changes = {}, amount = undefined) {
  const access = await open(stream(changes));
  await access.join(alice, { amount });
  return { ...access, start: chain.now(), changes: await watch(access) };
}

describe("a stream", () => {
  it("charges exactly 10.000000 for a day at 10 a day, however often it is settled", async () => {
    const access = await joined({ currency: usd, rate: 10_000_000n, minimum: 70_000_000n });
    await access.join(bob, { amount: 70_000_000n });
    for (const seconds of [1n, 7n, 13n, 3_599n, 40_001n, 42_779n]) {
      await chain.skip(seconds);
      await access.settle(alice);
    }
    assert.equal(await access.earnings(), 10_000_000n);
    await access.settle(bob);
    assert.equal(await access.earnings(), 20_000_000n);
  });

  it("refunds the rest in full after the holder has withdrawn everything", async () => {
    const access = await joined();
    await chain.skip(3n * DAY + 6n * HOUR);
    await access.collect(alice);
    await access.leave(alice);
    assert.deepEqual(await access.changes(), { holder: 3_250n, alice: 3_750n });
  });

  it("takes any prepayment from the minimum up, and no booking", async () => {
    const access = await open(stream());
    await refused(access.join(alice, { amount: 6_999n }), "BelowMinimum", 6_999n, 7_000n);
    await refused(access.join(alice, { startTime: chain.now() + 1n }), "StartTooFarAhead");
    await access.join(alice, { amount: 7_001n });
    // One more unit buys 86.4 seconds, and the last part of a second is the member's.
    assert.equal((await access.connection(alice)).end, chain.now() + 7n * DAY + 87n);
  });

  it("runs out with no debt, and then takes no top-up", async () => {
    const access = await joined();
    await chain.skip(7n * DAY);
    await refused(access.topUp(alice, alice, 1_000n), "ConnectionLapsed");
    await chain.skip(100n * DAY);
    await access.join(alice);
    assert.deepEqual(await access.changes(), { earnings: 7_000n, alice: -7_000n });
    assert.equal((await access.connection(alice)).end, chain.now() + 7n * DAY);
  });

  it("takes a top-up from anyone, which is then the member's", async () => {
    const access = await joined();
    await chain.skip(DAY);
    await refused(access.topUp(bob, alice, 0n), "BelowMinimum");
    await refused(access.topUp(bob, bob, 1n), "NoConnection");
    await access.topUp(bob, alice, 2_000n);
    await access.renew(alice, { amount: 1_000n });
    assert.equal((await access.connection(alice)).end, access.start + 10n * DAY);
    await access.leave(alice);
    assert.deepEqual(await access.changes(), { bob: -2_000n, alice: 8_000n, earnings: 1_000n });
  });

  it("lets the member give up the balance and keep the time", async () => {
    const access = await joined();
    await chain.skip(DAY);
    await access.act(alice, alice, "giveUp");
    assert.deepEqual(await access.changes(), { earnings: 7_000n });
    await access.topUp(alice, alice, 1_000n);
    await chain.skip(5n * DAY);
    await access.settle(alice);
    assert.equal((await access.connection(alice)).end, access.start + 8n * DAY);
    await access.leave(alice);
    assert.deepEqual(await access.changes(), {});
  });

  it("lets the holder give back what has flowed and is not yet settled", async () => {
    const access = await joined();
    await chain.skip(2n * DAY);
    await refused(access.act(holder, alice, "deliver"), "ActionNotSupported");
    await access.act(holder, alice, "giveUp");
    assert.deepEqual(await access.changes(), { aliceCredit: 2_000n });
    assert.deepEqual([await access.held(alice), await access.isConnected(alice)], [5_000n, true]);
  });

  it("holds the largest balance without overflow, and refuses more", async () => {
    const most = 2n ** 128n - 1n;
    const slow = await joined({ currency: usd, rate: 1n, period: 2n ** 32n - 1n }, most);
    assert.equal((await slow.connection(alice)).end, FOREVER);
    await refused(slow.topUp(alice, alice, 1n), "SafeCastOverflowedUintDowncast");
    await slow.leave(alice);
    assert.deepEqual(await slow.changes(), { alice: most });

    const fast = await joined({ currency: usd, rate: most, period: 3n }, most);
    await chain.skip(1n);
    await fast.leave(alice);
    assert.deepEqual(await fast.changes(), { earnings: most / 3n, alice: (most / 3n) * 2n });
  });
});
