// Promise 8 where rounding is hardest: a few base units, a rate that is no whole number a second,
// and percentages that round up on the same unit.
import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { percentFee, setUpAccess, stream } from "../setup";

const [RATE, PERIOD] = [5n, 7n];
const terms = stream({ rate: RATE, period: PERIOD, minimum: 100n });

const w = await setUpAccess();
const { chain, alice, taxman, broker } = w;
const tenths = [taxman, broker].map((recipient) => percentFee(recipient, 1_000n, "deductive"));

/** What everyone gains from a stream that Alice stops after `seconds`. */
async function totals(modules, seconds, isSettledEachSecond) {
  const access = await w.open(terms, { modules });
  const changes = await w.watch(access);
  await access.join(alice);
  for (let second = 0n; second < seconds; second++) {
    if (isSettledEachSecond) await access.settle(alice);
    await chain.skip(1n);
  }
  await access.leave(alice);
  return changes();
}

describe("a stream that is settled each second, or only once", () => {
  it("pays the holder the same", async () => {
    for (const isOften of [true, false]) {
      assert.deepEqual(await totals([], 20n, isOften), { alice: -14n, earnings: 14n });
    }
  });

  // At 10 units the holder's share is 8, and at 11 it has shrunk to 7.
  it("pays each fee the same, also where the holder's share shrinks", async () => {
    const modules = [await w.rates(...tenths)];
    for (const [seconds, flowed, fee] of [
      [14n, 10n, 1n],
      [16n, 11n, 2n],
      [17n, 12n, 2n],
      [30n, 21n, 3n],
    ]) {
      const shares = { earnings: flowed - 2n * fee, taxmanCredit: fee, brokerCredit: fee };
      for (const isOften of [true, false]) {
        assert.deepEqual(await totals(modules, seconds, isOften), { alice: -flowed, ...shares });
      }
    }
  });
});
