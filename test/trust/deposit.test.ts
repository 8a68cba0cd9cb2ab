import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { DAY, deposit, refused, setUpAccess } from "../access/setup";

const { chain, open, watch, holder, alice } = await setUpAccess();

for (const { title, dueTo, owner, reviewer, paid } of [
  {
    title: "a security deposit",
    dueTo: "member",
    owner: alice,
    reviewer: holder,
    paid: { aliceCredit: 2_000n },
  },
  {
    title: "the rest of the price",
    dueTo: "holder",
    owner: holder,
    reviewer: alice,
    paid: { earnings: 2_000n },
  },
]) {
  /** 5,000 at once and 2,000 held, for 10 days, with 3 days to review. */
  async function staying() {
    const access = await open(deposit({ dueTo }));
    await access.join(alice);
    assert.deepEqual([await access.earnings(), await access.held(alice)], [5_000n, 2_000n]);
    return { ...access, scheduledEnd: chain.now() + 10n * DAY, changes: await watch(access) };
  }

  describe(title, () => {
    it("is paid when the other side approves, from the scheduled end on", async () => {
      const stay = await staying();
      await chain.skip(10n * DAY - 1n);
      await refused(stay.act(reviewer, alice, "approve"), "TooEarly");
      await chain.skip(1n);
      for (const move of ["approve", "dispute"])
        await refused(stay.act(owner, alice, move), "NotYourMove");
      await refused(stay.act(reviewer, alice, "accept"), "WrongPhase");
      await stay.act(reviewer, alice, "approve");
      assert.deepEqual(await stay.changes(), paid);
      await refused(stay.act(reviewer, alice, "approve"), "NoConnection");
    });

    it("is paid on silence, and cannot be disputed or given up after that", async () => {
      const stay = await staying();
      await chain.skip(13n * DAY - 1n);
      await stay.settle(alice);
      const { connections, unsettled } = await stay.info();
      assert.deepEqual([await stay.changes(), connections, unsettled], [{}, 0, 1]);
      await chain.skip(1n);
      await refused(stay.act(reviewer, alice, "dispute"), "WrongPhase");
      await refused(stay.act(owner, alice, "giveUp"), "NothingHeld");
      await stay.settle(alice);
      assert.deepEqual(await stay.changes(), paid);
    });

    it("is reviewed from the scheduled end even if the member leaves early", async () => {
      const stay = await staying();
      await stay.leave(alice);
      await chain.skip(9n * DAY);
      await stay.settle(alice);
      await refused(stay.act(reviewer, alice, "dispute"), "TooEarly", 10, stay.scheduledEnd);
      await chain.skip(4n * DAY - 1n);
      await stay.act(reviewer, alice, "dispute");
      assert.deepEqual([await stay.changes(), await stay.held(alice)], [{}, 2_000n]);
    });

    it("can be given up by the holder, and the stay goes on", async () => {
      const stay = await staying();
      await stay.act(holder, alice, "giveUp");
      assert.deepEqual(
        [await stay.changes(), await stay.isConnected(alice)],
        [{ aliceCredit: 2_000n }, true],
      );
      await chain.skip(4n * DAY);
      await stay.remove(alice);
      assert.deepEqual(await stay.changes(), { aliceCredit: 3_000n, earnings: -3_000n });
    });

    it("can be given up by the member", async () => {
      const stay = await staying();
      await stay.act(alice, alice, "giveUp");
      assert.deepEqual(await stay.changes(), { earnings: 2_000n });
      await chain.skip(4n * DAY);
      await stay.remove(alice);
      // Six tenths of the price. A deposit that was given up for damage is no part of it.
      const refund = dueTo === "holder" ? 4_200n : 3_000n;
      assert.deepEqual(await stay.changes(), { aliceCredit: refund, earnings: -refund });
    });

    it("goes back to a removed member, with the unused share of the start amount", async () => {
      const stay = await staying();
      await chain.skip(4n * DAY);
      await stay.remove(alice);
      assert.deepEqual(await stay.changes(), { aliceCredit: 5_000n, earnings: -3_000n });
    });
  });
}
