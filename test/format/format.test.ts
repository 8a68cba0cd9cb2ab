import assert from "node:assert/strict";
import { describe, it } from "node:test";

import {
  formatAmount,
  formatBps,
  formatDuration,
  formatNumber,
  formatPeriod,
  formatRelative,
  formatTime,
} from "@/lib/text/format";

describe("formatting", () => {
  it("keeps every digit of an amount too large for a float", () => {
    assert.equal(
      formatNumber(123456789012345678901234567891n, 18),
      "123,456,789,012.345678901234567891",
    );
  });

  it("follows the reader's notation", () => {
    assert.equal(formatNumber(1_234_500_000n, 6, { locale: "de-DE" }), "1.234,5");
  });

  it("cuts rather than rounds up, and never shows dust as 0", () => {
    assert.equal(formatNumber(1_999_999n, 6, { maxDecimals: 2 }), "1.99");
    assert.equal(formatNumber(1n, 18, { maxDecimals: 4 }), "<0.0001");
    assert.equal(formatNumber(1n, 18, { maxDecimals: 0 }), "<1");
    assert.equal(formatNumber(0n, 18, { maxDecimals: 4 }), "0");
    assert.equal(formatNumber(-1_500_000n, 6, { minDecimals: 2 }), "−1.50");
    assert.equal(formatNumber(7n, 0, { minDecimals: 2 }), "7");
    assert.equal(formatBps(250), "2.5%");
  });

  it("puts an unknown token's address beside its symbol", () => {
    const token = { address: `0x${"ab".repeat(20)}`, symbol: "USD", decimals: 6 };
    assert.equal(formatAmount(5_000_000n, { ...token, isKnown: true }), "5 USD");
    assert.equal(formatAmount(5_000_000n, { ...token, isKnown: false }), "5 USD (0xabab…abab)");
  });

  it("writes money with no fraction, or with two places or more", () => {
    const dollar = { address: `0x${"ab".repeat(20)}`, symbol: "USD", decimals: 6, isKnown: true };
    const sums = [300_000_000n, 4_500_000n, 125_000n].map((sum) => formatAmount(sum, dollar));
    assert.deepEqual(sums, ["300 USD", "4.50 USD", "0.125 USD"]);
    assert.equal(formatAmount(45n, { ...dollar, decimals: 1 }), "4.5 USD");
  });

  it("words lengths of time", () => {
    assert.equal(formatDuration(90_061n), "1 day 1 hour 1 minute 1 second");
    assert.equal(formatDuration(0), "0 seconds");
    assert.deepEqual([3_600, 86_400, 2_592_000].map(formatPeriod), [
      "an hour",
      "a day",
      "every 30 days",
    ]);
    assert.equal(formatRelative(184_000n, 0n), "in 2 days 3 hours");
    assert.equal(formatRelative(0n, 310n), "5 minutes ago");
    assert.equal(formatTime(2n ** 64n), "the far future");
  });
});
