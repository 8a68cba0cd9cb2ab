import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { DAY, deposit, disputes, refused, setUpAccess, stages } from "../access/setup";

const { chain, registry, open, watch, holder, alice, agent, stranger } = await setUpAccess();
const WITH_ARBITER = { arbiter: agent, arbiterFeeBps: 300n };

/** Each way into a dispute over 2,001. It lasts 14 days, and its fallback gives the member a quarter. */
const KINDS = [
  {
    title: "a stage",
    opener: alice,
    ending: "resolved",
    terms: (rules) => stages({ amounts: [2_001n, 5n], disputes: rules }),
  },
  {
    title: "a security deposit",
    opener: holder,
    ending: "expired",
    terms: (rules) => deposit({ deposit: 2_001n, disputes: rules }),
  },
  {
    title: "the rest of a price",
    opener: alice,
    ending: "expired",
    terms: (rules) => deposit({ deposit: 2_001n, dueTo: "holder", disputes: rules }),
  },
];

for (const { title, opener, ending, terms } of KINDS) {
  async function disputed(rules = WITH_ARBITER) {
    const made = terms(disputes(rules));
    const access = await open(made);
    await access.join(alice);
    await (made.model === "stages" ? access.act(holder, alice, "deliver") : chain.skip(10n * DAY));
    await access.act(opener, alice, "dispute");
    const move = (from, name, amount) => access.act(from, alice, name, amount);
    return { ...access, move, changes: await watch(access) };
  }

  describe(`a dispute over ${title}`, () => {
    it("is opened once, and freezes the money", async () => {
      const dispute = await disputed();
      for (const name of ["dispute", "approve"])
        await refused(dispute.move(opener, name), "WrongPhase");
      await chain.skip(14n * DAY - 1n);
      await dispute.settle(alice);
      assert.deepEqual([await dispute.changes(), await dispute.held(alice)], [{}, 2_001n]);
    });

    it("ends when one side accepts the exact split that the other offers now", async () => {
      const dispute = await disputed();
      await refused(dispute.move(alice, "accept", 0n), "NoSuchOffer");
      await refused(dispute.move(holder, "offer", 2_002n), "AmountOutOfRange", 2_002n, 0n, 2_001n);
      for (const other of [agent, stranger])
        await refused(dispute.move(other, "offer", 1n), "NotYourMove");
      await dispute.move(alice, "offer", 1_900n);
      await refused(dispute.move(alice, "accept", 1_900n), "NoSuchOffer");
      await dispute.move(holder, "offer", 1_500n);
      await dispute.move(holder, "offer", 700n);
      await refused(dispute.move(alice, "accept", 1_500n), "NoSuchOffer", 1_500n);

      await dispute.move(alice, "accept", 700n);
      assert.deepEqual(await dispute.changes(), { alice: 700n, earnings: 1_301n });
      assert.deepEqual(
        [await dispute.status(alice), await dispute.isConnected(alice)],
        [ending, false],
      );
    });

    it("lets the holder accept the member's offer, even one of nothing", async () => {
      const dispute = await disputed();
      await dispute.move(alice, "offer", 0n);
      await dispute.move(holder, "offer", 2_001n);
      await dispute.move(holder, "accept", 0n);
      assert.deepEqual(await dispute.changes(), { earnings: 2_001n });
    });

    it("ends by the arbiter's ruling, whose fee comes from the disputed sum", async () => {
      const dispute = await disputed();
      for (const other of [alice, holder, stranger])
        await refused(dispute.move(other, "rule", 1n), "NotYourMove");
      // 3% of 2,001 is 60.03, which rounds up.
      await refused(dispute.move(agent, "rule", 1_941n), "AmountOutOfRange", 1_941n, 0n, 1_940n);
      await dispute.move(agent, "rule", 1_200n);
      assert.deepEqual(await dispute.changes(), {
        agentCredit: 61n,
        aliceCredit: 1_200n,
        earnings: 740n,
      });
    });

    it("falls back to the terms' split, with no fee, if the arbiter never answers", async () => {
      const dispute = await disputed();
      await dispute.move(holder, "offer", 700n);
      await chain.skip(14n * DAY);
      await refused(dispute.move(agent, "rule", 1n), "WrongPhase");
      await refused(dispute.move(alice, "accept", 700n), "WrongPhase");
      await dispute.move(stranger, "settle");
      assert.deepEqual(await dispute.changes(), { aliceCredit: 500n, earnings: 1_501n });
      assert.equal(await dispute.status(alice), ending);
    });

    it("can be conceded by either side, with or without an arbiter", async () => {
      const first = await disputed({});
      await refused(first.move(agent, "rule", 1n), "NotYourMove");
      await first.move(holder, "giveUp");
      assert.deepEqual(await first.changes(), { aliceCredit: 2_001n });
      const second = await disputed();
      await second.move(alice, "giveUp");
      assert.deepEqual(await second.changes(), { earnings: 2_001n });
    });

    it("has an arbiter who is neither party, even after the access changes hands", async () => {
      for (const arbiter of [alice, holder]) {
        await refused(
          (await open(terms(disputes({ arbiter })))).join(alice),
          "AgentIsParty",
          arbiter,
        );
      }
      const dispute = await disputed();
      await registry.by(holder).transferFrom(holder, agent, dispute.id);
      await refused(dispute.move(agent, "rule", 0n), "NotYourMove");
    });
  });
}

it("runs a stage's dispute to its end when the holder removes the member", async () => {
  const access = await open(stages());
  await access.join(alice);
  await access.act(holder, alice, "deliver");
  await access.act(alice, alice, "dispute");
  const changes = await watch(access);
  await access.remove(alice);
  assert.deepEqual(await changes(), {});
  await access.act(holder, alice, "offer", 1_100n);
  await access.act(alice, alice, "accept", 1_100n);
  assert.deepEqual(await changes(), { alice: 1_100n, earnings: 900n });
});
