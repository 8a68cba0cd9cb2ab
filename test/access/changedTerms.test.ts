import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { getConnection } from "@/lib/access";

import { DAY, deposit, ETH, oneTime, percentFee, refused, setUpAccess, stream } from "./setup";

const { chain, contracts, registry, open, watch, deployToken, rates, holder, alice, bob, taxman } =
  await setUpAccess();

/** Alice joins under `before`, and two days later the role changes to `after`. */
async function changed(before, after, options) {
  const access = await open(before, options);
  const start = chain.now();
  await access.join(alice);
  const { termsHash } = await access.offer();
  await chain.skip(2n * DAY);
  await access.setRole({ terms: after });
  return { ...access, start, oldHash: termsHash, changes: await watch(access) };
}

describe("after the terms change", () => {
  it("a top-up is refused under the old terms and the new, and the stream runs on", async () => {
    const access = await changed(stream(), stream({ rate: 2_000n }));
    await refused(access.topUp(bob, alice, 1n, { termsHash: access.oldHash }), "TermsChanged");
    await refused(access.topUp(bob, alice, 1n), "TermsChanged");
    await chain.skip(DAY);
    await access.leave(alice);
    assert.deepEqual(await access.changes(), { earnings: 3_000n, alice: 4_000n });
  });

  it("a stream's balance runs out at its own rate, and the new rate starts at its end", async () => {
    const access = await changed(stream(), stream({ rate: 2_000n }));
    await refused(access.renew(alice, { amount: 6_999n }), "BelowMinimum");
    await access.renew(alice, { amount: 8_000n });
    await access.topUp(bob, alice, 2_000n);
    assert.deepEqual(
      [await access.isConnected(alice), (await access.connection(alice)).end],
      [true, access.start + 12n * DAY],
    );
    await chain.skip(4n * DAY);
    await access.settle(alice);
    assert.equal(await access.earnings(), 6_000n);
    await chain.skip(3n * DAY);
    await access.leave(alice);
    assert.deepEqual(await access.changes(), { earnings: 11_000n, alice: -2_000n, bob: -2_000n });
  });

  it("a leaver gets back both balances, each in its own currency", async () => {
    const { address: usd } = await deployToken();
    const access = await changed(stream(), stream({ currency: usd }));
    await access.renew(alice);
    const inUsd = await watch(access, usd);
    await chain.skip(DAY);
    await access.leave(alice);
    assert.deepEqual(
      [await access.changes(), await inUsd()],
      [{ earnings: 3_000n, aliceCredit: 4_000n }, { alice: 7_000n }],
    );
  });

  it("a removed member is refunded each period at the price that they paid for it", async () => {
    const access = await changed(oneTime(), oneTime({ price: 9_000n }));
    await access.renew(alice);
    assert.equal((await access.connection(alice)).end, access.start + 60n * DAY);
    await chain.skip(8n * DAY);
    await access.changes();
    const { outcome, earlier } = await registry.read.preview(
      access.id,
      alice,
      4,
      Number(chain.now()),
    );
    assert.deepEqual([earlier.refund, outcome.refund], [2_000n, 9_000n]);
    await access.remove(alice);
    assert.deepEqual(await access.changes(), { aliceCredit: 11_000n, earnings: -11_000n });
  });

  it("both parts settle together after a long silence, and a rejoin starts clean", async () => {
    const access = await changed(stream(), oneTime());
    await access.renew(alice);
    await chain.skip(100n * DAY);
    await access.join(alice);
    assert.deepEqual(
      [await access.earnings(), (await access.connection(alice)).earlierVersion],
      [13_000n, 0],
    );
  });

  it("a second change waits until the first one's earlier time has run out", async () => {
    const access = await changed(oneTime(), oneTime({ price: 1n }));
    await access.renew(alice);
    await access.setRole({ terms: stream() });
    await refused(access.renew(alice), "EarlierTermsRunning", access.start + 30n * DAY);
    await chain.skip(28n * DAY);
    await access.renew(alice);
    assert.equal((await access.connection(alice)).end, access.start + 67n * DAY);
  });

  it("nothing follows on from a lifetime or a booking, or into another model or a retired role", async () => {
    await refused(
      (await changed(oneTime({ duration: 0n }), oneTime())).renew(alice),
      "CannotCarryOver",
    );
    await refused((await changed(deposit(), oneTime())).renew(alice), "CannotCarryOver");
    await refused((await changed(oneTime(), deposit())).renew(alice), "CannotCarryOver");

    const access = await open(oneTime({ maxAdvance: DAY }));
    await access.join(alice, { startTime: chain.now() + DAY });
    await access.setRole({ terms: oneTime() });
    await refused(access.renew(alice), "CannotCarryOver");
    const { termsHash } = await access.offer();
    await registry.by(holder).retireRole(access.id, 1);
    await refused(access.renew(alice, { termsHash }), "RoleIsRetired");
  });

  it("a new fee applies only to the money paid under it", async () => {
    const tax = await rates();
    const access = await open(stream(), { modules: [tax] });
    await access.join(alice);
    await tax.set(percentFee(taxman, 1_000n, "deductive"));
    await refused(access.topUp(alice, alice, 1n), "TermsChanged");
    await access.renew(alice, { amount: 10_000n });
    const changes = await watch(access);
    await chain.skip(17n * DAY);
    await access.settle(alice);
    assert.deepEqual(await changes(), { earnings: 16_000n, taxmanCredit: 1_000n });
  });

  it("time that was paid for as non-fungible stays so, even after a renewal under fungible terms", async () => {
    const access = await open(stream(), { settings: { fungibleConnections: false } });
    const isFungible = async () =>
      (await getConnection(chain.client, { contracts, accessId: access.id, account: alice }))
        .isFungible;
    await access.join(alice, { amount: 100_000n });
    await access.setSettings({ fungibleConnections: true });
    await access.renew(alice);
    await access.topUp(alice, alice, 1_000n);

    await chain.skip(100n * DAY - 1n);
    await refused(access.leave(alice), "NotFungible");
    await refused(access.remove(alice), "NotFungible");
    assert.equal(await isFungible(), false);
    await chain.skip(1n);
    assert.equal(await isFungible(), true);
    const changes = await watch(access, ETH);
    await access.leave(alice);
    assert.deepEqual([(await changes()).alice, await access.earnings()], [8_000n, 100_000n]);
  });
});
