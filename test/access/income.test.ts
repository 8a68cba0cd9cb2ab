import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { readIncome } from "@/lib/access/income";
import { ETH } from "@/lib/chain/call";

const DAY = 86_400n;
const TOKEN = "0x00000000000000000000000000000000000000aa";
const day = (count: bigint, amount: number, currency = ETH) => ({
  currency,
  day: String(count * DAY),
  amount: String(amount),
});

describe("readIncome", () => {
  it("keeps a running total of one currency, flat between the days that had income", () => {
    const days = [day(1n, 10), day(1n, 999, TOKEN), day(2n, 5), day(6n, -3)];
    const now = 6n * DAY + 60n;
    const { points } = readIncome({ days, flowed: [] }, { currency: ETH, asOf: now, now });
    assert.deepEqual(
      points.map(({ time, value }) => [time, value]),
      [
        [now - 7n * DAY, 0n],
        [DAY, 0n],
        [2n * DAY, 10n],
        [3n * DAY, 15n],
        [6n * DAY, 15n],
        [now, 12n],
      ],
    );
  });

  it("draws nothing before the first income, and nothing below zero", () => {
    const at = { currency: ETH, asOf: DAY, now: DAY };
    assert.deepEqual(readIncome({ days: [], flowed: [] }, at), { points: [] });
    assert.equal(readIncome({ days: [day(0n, -4)], flowed: [] }, at).points.at(-1).value, 0n);
  });

  it("carries streams forward from the report's time, and never back", () => {
    const flowed = [{ currency: ETH, amount: "500", perDay: "2400", connections: 2 }];
    const flowedAt = (now: bigint) =>
      readIncome({ days: [], flowed }, { currency: ETH, asOf: DAY, now }).streams.flowed;
    assert.equal(flowedAt(DAY + 3_600n), 600n);
    assert.equal(flowedAt(DAY - 1n), 500n);
  });
});
