import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";

import { parseEther } from "viem";

import { joinFromCrowd } from "@/bench/support/accessBench";
import { findEarning } from "@/lib/access/settling";
import { cancelEvent } from "@/lib/sales/events";
import { sendings } from "@/server/relay/tables";

import { DAY, ETH, HOUR, oneTime } from "../access/setup";
import { dateOf } from "../support/selling";
import { setUpWorker } from "./setup";

const PRICE = 1_000n;

describe("an event that has ended", () => {
  let w, crowd;
  before(async () => {
    w = await setUpWorker();
    crowd = await w.chain.deploy("Crowd");
  });
  after(() => w.close());

  /** It begins in a day. */
  async function sellTickets(buyers) {
    const start = w.chain.now() + DAY;
    const terms = oneTime({ price: PRICE, duration: HOUR });
    const access = await w.open([{ terms, options: { date: dateOf(start, start + HOUR) } }]);
    const order = { ...access.ref, offer: await access.offer() };
    for (const call of joinFromCrowd(crowd.address, order, buyers)) await w.send(w.stranger, call);
    await access.changes();

    /** What the holder's page finds to settle without an indexer, and in how many reads. */
    async function findDue() {
      const search = { ...access.ref, roles: (await access.read()).roles, currency: ETH };
      w.provider.calls.length = 0;
      const due = await findEarning(w.parts.client, { ...search, now: w.chain.now() });
      return { due: due.length, reads: w.provider.calls.length };
    }
    return { ...access, findDue };
  }
  const sent = () => w.client.getTransactionCount({ address: w.relayer });

  it("is settled by the worker in batches, and its page reads one ticket for all", async () => {
    const [access, before] = [await sellTickets(110), await sent()];
    assert.deepEqual(await access.findDue(), { due: 0, reads: 2 });
    await w.skip(DAY + HOUR);
    assert.deepEqual(await access.findDue(), { due: 110, reads: 2 });

    await w.work();
    assert.deepEqual(await access.changes(), { earnings: 110n * PRICE });
    assert.deepEqual([(await sent()) - before, await access.findDue()], [3, { due: 0, reads: 1 }]);
  });

  it("is left to its buyers if it was cancelled, and nothing is settled before its end", async () => {
    const [cancelled, coming, before] = [await sellTickets(2), await sellTickets(2), await sent()];
    await w.send(w.holder, cancelEvent({ ...cancelled.ref, roles: [1] }));
    await w.skip(DAY + HOUR - 1n);
    await w.work();
    assert.equal(await sent(), before);
    await w.skip(1n);
    await w.work();
    assert.deepEqual([await cancelled.seats(), (await cancelled.findDue()).due], [2, 0]);
    assert.deepEqual(await coming.changes(), { earnings: 2n * PRICE });
  });

  it("is settled as far as the access's budget goes, and the rest a day later", async (t) => {
    t.mock.method(console, "error", () => {});
    const access = await sellTickets(20);
    // All but this much of its quarter of 100 ETH is spent.
    const left = 700_000n * (await w.client.estimateMaxPriorityFeePerGas());
    await w.parts.db.insert(sendings).values({
      ...{ deployment: w.name, sender: w.carol, nonce: 0, signed: "0x", hashes: [], isFinal: true },
      budgets: [`access ${access.id} chores`],
      cost: parseEther("25") - left,
    });
    const funds = await w.client.getBalance({ address: w.relayer });
    await w.skip(DAY + HOUR);
    await w.work();
    const { earnings: first } = await access.changes();
    assert.ok(first > 0n && first < 20n * PRICE, `${first} was settled`);
    assert.ok(funds - (await w.client.getBalance({ address: w.relayer })) <= left);

    await w.parts.db.update(sendings).set({ queuedAt: new Date(Date.now() - 86_500_000) });
    await w.skip(HOUR);
    await w.work();
    assert.deepEqual(await access.changes(), { earnings: 20n * PRICE - first });
  });
});
