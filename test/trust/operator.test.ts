import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { DAY, ETH, operated, percentFee, refused, setUpAccess } from "../access/setup";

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

/** A price of 4,000 for 10 days, commission of 5%, cover of 800, and 7 days to decide. */
async function offered({ terms, ...options } = {}) {
  const { address: currency } = await deployToken();
  const access = await open(operated(agent, { currency, ...terms }), options);
  return {
    ...access,
    bond: () => registry.read.bondOf(agent, currency),
    accept: async (limit, from = agent) =>
      registry.by(from).acceptTerms(access.id, 1, (await access.offer()).termsHash, limit),
    operate: (move, amount) => access.act(agent, alice, move, amount),
  };
}

async function booked(options) {
  const trip = await offered(options);
  await trip.join(alice);
  return { ...trip, changes: await watch(trip) };
}

describe("an operator", () => {
  it("who never agreed cannot be named, whatever their bond", async () => {
    const trip = await offered({ bond: null });
    await registry.by(agent).depositBond(trip.currency, 10_000n);
    assert.equal((await trip.offer()).awaitsAgent, true);
    await refused(trip.join(alice), "AgentHasNotAccepted", agent);
    await refused(trip.accept(10_000n, holder), "NotAgent", agent, holder);
    await trip.accept(800n);
    assert.equal((await trip.offer()).awaitsAgent, false);
    await trip.join(alice);
    assert.equal(await trip.bond(), 9_200n);
  });

  it("accepts exact terms, so any change needs a new acceptance", async () => {
    const trip = await offered();
    const tax = await rates(percentFee(taxman, 100n, "deductive"));
    for (const change of [
      () =>
        trip.setRole({ terms: operated(agent, { currency: trip.currency, coverBps: 10_000n }) }),
      () => trip.setSettings({ fungibleConnections: false }),
      () =>
        registry
          .by(holder)
          .registerModule(trip.id, { name: "", module: tax.address, isMutable: true }),
    ]) {
      const { termsHash } = await trip.offer();
      await change();
      await refused(trip.join(alice), "AgentHasNotAccepted");
      await refused(registry.by(agent).acceptTerms(trip.id, 1, termsHash, 4_000n), "TermsChanged");
      await trip.accept(4_000n);
    }
    await trip.join(alice);
    assert.equal(await trip.bond(), 6_000n);
  });

  it("can stop new joins, and still serves the connections that exist", async () => {
    const trip = await booked();
    await refused(registry.by(holder).withdrawAcceptance(trip.id, 1), "NotAgent");
    await registry.by(agent).withdrawAcceptance(trip.id, 1);
    await refused(trip.join(bob), "AgentHasNotAccepted");
    await trip.operate("release", 4_000n);
    assert.deepEqual(await trip.changes(), { earnings: 3_800n, agentCredit: 200n });
  });

  it("risks no more cover at once than their limit and their free bond", async () => {
    const trip = await booked({ bond: 2_000n });
    await trip.accept(1_599n);
    await refused(trip.join(bob), "CoverLimitReached", 800n, 799n);
    await trip.accept(5_000n);
    await trip.join(bob);
    await refused(trip.join(carol), "InsufficientBond", trip.currency, 800n, 400n);
    await trip.operate("refund", 4_000n);
    await trip.join(carol);
    assert.equal((await trip.offer()).coverAtRisk, 1_600n);
  });

  it("withdraws free bond at any time, and never reserved cover", async () => {
    const trip = await booked();
    await refused(
      registry.by(agent).withdrawBond(trip.currency, 9_201n, agent),
      "InsufficientBond",
    );
    await refused(registry.by(bob).withdrawBond(trip.currency, 1n, bob), "InsufficientBond");
    await registry.by(agent).withdrawBond(trip.currency, 9_200n, carol);
    assert.deepEqual(await trip.changes(), { carol: 9_200n });
    await refused(registry.by(agent, 1n).depositBond(ETH, 2n), "WrongValue");
    await refused(registry.by(agent).depositBond(stranger, 1n), "NotACurrency");
  });

  it("is neither the member nor the holder", async () => {
    await refused((await offered()).join(agent), "AgentIsParty");
    await refused((await open(operated(holder))).join(alice), "AgentIsParty");
  });
});

describe("a payment under an operator", () => {
  it("is released and refunded in any parts, and frees the cover with the last", async () => {
    const trip = await booked();
    for (const other of [alice, holder])
      await refused(trip.act(other, alice, "release", 1n), "NotYourMove");
    await refused(trip.operate("release", 4_001n), "AmountOutOfRange", 4_001n, 1n, 4_000n);
    await refused(trip.operate("refund", 0n), "AmountOutOfRange");
    await refused(trip.operate("rule", 1n), "ActionNotSupported");
    await trip.operate("release", 3_000n);
    assert.equal(await trip.bond(), 9_200n);
    await trip.operate("refund", 1_000n);

    assert.deepEqual(await trip.changes(), {
      earnings: 2_850n,
      agentCredit: 150n,
      aliceCredit: 1_000n,
    });
    assert.deepEqual([await trip.bond(), await trip.isConnected(alice)], [10_000n, true]);
    await refused(trip.operate("claimForMember", 1n), "WrongPhase");
  });

  it("bears commission that rounds once, on all that reaches the holder", async () => {
    const trip = await booked();
    for (const part of [1n, 1n, 1n, 18n]) await trip.operate("release", part);
    assert.deepEqual(await trip.changes(), { earnings: 19n, agentCredit: 2n });
    await trip.act(alice, alice, "giveUp");
    assert.deepEqual(await trip.changes(), { earnings: 3_781n, agentCredit: 198n });
  });

  it("pays claims to either side, up to the cover, and ends on a full refund", async () => {
    const trip = await booked();
    await trip.operate("claimForMember", 500n);
    await refused(trip.operate("claimForHolder", 301n), "AmountOutOfRange", 301n, 1n, 300n);
    await trip.operate("claimForHolder", 100n);
    await trip.operate("refund", 1_500n);
    assert.equal(await trip.isConnected(alice), true);
    await trip.operate("refund", 2_500n);
    assert.deepEqual(await trip.changes(), { aliceCredit: 4_500n, earnings: 100n });
    assert.deepEqual(
      [await trip.bond(), await trip.status(alice), await trip.isConnected(alice)],
      [9_400n, "refunded", false],
    );
  });

  it("goes back to the member if the operator never answers, and the holder gets as much cover", async () => {
    const trip = await booked();
    await trip.leave(alice);
    await chain.skip(17n * DAY - 1n);
    await trip.operate("release", 3_700n);
    await trip.changes();
    await chain.skip(1n);
    await refused(trip.operate("release", 300n), "WrongPhase");
    await trip.settle(alice);
    assert.deepEqual(await trip.changes(), { aliceCredit: 300n, earnings: 300n });
    assert.deepEqual([await trip.bond(), (await trip.offer()).coverAtRisk], [9_700n, 0n]);
  });

  it("can be given back by the holder, which frees the cover", async () => {
    const trip = await booked();
    await trip.act(holder, alice, "giveUp");
    assert.deepEqual([await trip.changes(), await trip.bond()], [{ aliceCredit: 4_000n }, 10_000n]);
  });

  it("is made up to the unused share by a holder who removes the member after a release", async () => {
    const trip = await booked();
    await trip.operate("release", 3_000n);
    await trip.operate("refund", 400n);
    await chain.skip(2n * DAY);
    await trip.changes();
    await trip.remove(alice);
    // Eight tenths of the price is 3,200, of which the member already has 400.
    assert.deepEqual(
      [await trip.changes(), await trip.bond()],
      [{ aliceCredit: 2_800n, earnings: -2_200n }, 10_000n],
    );
  });

  it("needs no bond if the terms have no cover", async () => {
    const trip = await booked({ terms: { coverBps: 0n }, bond: 0n });
    await chain.skip(17n * DAY);
    await trip.settle(alice);
    assert.deepEqual(await trip.changes(), { aliceCredit: 4_000n });
  });
});
