import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { DAY, refused, setUpAccess, stages } from "../access/setup";

const { chain, open, watch, holder, alice } = await setUpAccess();

/** Stages of 2,000, 6,000 and 4,000, with 10 days to deliver, 3 to review and 5 to fund the next. */
async function funded(changes = {}) {
  const access = await open(stages(changes));
  await access.join(alice);
  return {
    ...access,
    changes: await watch(access),
    deliver: () => access.act(holder, alice, "deliver"),
    approve: (payment = 0n) => access.act(alice, alice, "approve", 0n, { payment }),
    fund: (payment) => access.act(alice, alice, "fund", 0n, { payment }),
  };
}

describe("stages", () => {
  it("release one at a time, and complete with the last", async () => {
    const job = await funded();
    await job.deliver();
    await job.approve(6_000n);
    assert.deepEqual(await job.changes(), { earnings: 2_000n, alice: -6_000n });
    await job.deliver();
    await job.approve();
    assert.deepEqual([await job.held(alice), await job.isConnected(alice)], [0n, true]);
    await job.fund(4_000n);
    await job.deliver();
    await refused(job.approve(4_000n), "WrongPhase");
    await job.approve();
    assert.deepEqual(await job.changes(), { earnings: 10_000n, alice: -4_000n });
    assert.deepEqual([await job.status(alice), await job.isConnected(alice)], ["completed", false]);
  });

  it("run to the end of the longest list", async () => {
    const amounts = Array.from({ length: 32 }, (_, i) => BigInt(i + 1));
    const job = await funded({ amounts });
    for (const next of [...amounts.slice(1), 0n]) {
      await job.deliver();
      await job.approve(next);
    }
    assert.deepEqual([await job.earnings(), await job.status(alice)], [528n, "completed"]);
  });

  it("take each move only from its party, in its turn, with its amount", async () => {
    const job = await funded();
    await refused(job.act(alice, alice, "deliver"), "NotYourMove");
    for (const move of ["approve", "dispute", "offer", "release"])
      await refused(job.act(alice, alice, move), "WrongPhase");
    await refused(job.fund(6_000n), "WrongPhase");
    await refused(job.renew(alice), "WrongPayment");
    await job.deliver();
    await refused(job.deliver(), "WrongPhase");
    for (const move of ["approve", "dispute"])
      await refused(job.act(holder, alice, move), "NotYourMove");
    await refused(job.approve(5_999n), "WrongPayment", 5_999n, 6_000n);
    await job.approve();
    await refused(job.deliver(), "WrongPhase");
    await refused(job.act(alice, alice, "giveUp"), "NothingHeld");
  });

  it("refund a stage that is not delivered in time, and keep the earlier ones paid", async () => {
    const job = await funded();
    await chain.skip(10n * DAY - 1n);
    await job.deliver();
    await job.approve(6_000n);
    await chain.skip(10n * DAY);
    await refused(job.deliver(), "WrongPhase");
    await job.act(alice, alice, "settle");
    assert.deepEqual(await job.changes(), { earnings: 2_000n });
    assert.equal(await job.status(alice), "refunded");
  });

  it("release on silence, and count the time to fund from the review's end", async () => {
    const job = await funded();
    await job.deliver();
    await chain.skip(3n * DAY - 1n);
    await job.settle(alice);
    assert.deepEqual(await job.changes(), {});
    await chain.skip(1n);
    await refused(job.act(alice, alice, "dispute"), "WrongPhase");
    await chain.skip(5n * DAY - 1n);
    await job.settle(alice);
    assert.deepEqual(
      [await job.changes(), await job.isConnected(alice)],
      [{ earnings: 2_000n }, true],
    );

    await chain.skip(1n);
    assert.equal(await job.isConnected(alice), false);
    await refused(job.fund(6_000n), "WrongPhase");
    await job.settle(alice);
    assert.equal(await job.status(alice), "expired");
  });

  it("still fund the next when the review ran out just before the approval", async () => {
    const job = await funded();
    await job.deliver();
    await chain.skip(3n * DAY);
    await job.approve(6_000n);
    assert.deepEqual(await job.changes(), { earnings: 2_000n, alice: -6_000n });
    assert.equal((await job.connection(alice)).end, chain.now() + 10n * DAY);
  });

  it("complete on silence over the last one", async () => {
    const job = await funded({ amounts: [2_000n] });
    await job.deliver();
    await chain.skip(3n * DAY);
    assert.equal(await job.isConnected(alice), false);
    await job.settle(alice);
    assert.deepEqual(
      [await job.changes(), await job.status(alice)],
      [{ earnings: 2_000n }, "completed"],
    );
  });

  it("can be given up by either side", async () => {
    const job = await funded();
    await job.act(alice, alice, "giveUp");
    await job.fund(6_000n);
    await job.deliver();
    await job.act(holder, alice, "giveUp");
    assert.deepEqual(await job.changes(), {
      earnings: 2_000n,
      alice: -6_000n,
      aliceCredit: 6_000n,
    });
    assert.equal(await job.status(alice), "refunded");
  });

  it("can be delivered after the member has left, but not funded", async () => {
    const job = await funded();
    await job.leave(alice);
    await job.deliver();
    await refused(job.approve(6_000n), "WrongPhase");
    await job.approve();
    assert.deepEqual(
      [await job.changes(), (await job.info()).unsettled],
      [{ earnings: 2_000n }, 0],
    );
  });

  it("let a delivered one run its course after a removal, dispute included", async () => {
    const job = await funded();
    await job.deliver();
    await job.remove(alice);
    assert.deepEqual([await job.changes(), await job.held(alice)], [{}, 2_000n]);
    await job.act(alice, alice, "dispute");
    await chain.skip(14n * DAY);
    await job.settle(alice);
    assert.deepEqual(await job.changes(), { aliceCredit: 500n, earnings: 1_500n });
    assert.equal(await job.status(alice), "removed");
  });

  it("give a booked member the whole review, however early the delivery", async () => {
    const access = await open(stages({ maxAdvance: 30n * DAY }));
    const start = chain.now() + 30n * DAY;
    await access.join(alice, { startTime: start });
    await access.act(holder, alice, "deliver");
    await chain.skip(33n * DAY - 1n);
    await access.settle(alice);
    assert.equal(await access.held(alice), 2_000n);
  });
});
