import assert from "node:assert/strict";
import { describe, it } from "node:test";

import * as fc from "fast-check";
import { maxUint256 } from "viem";

import { parseAddress } from "@/lib/chain/address";
import { getReadablePlaces, parseAmount, toAmountText } from "@/lib/money/amount";
import { parseDuration, toDurationText } from "@/lib/ui/duration";

const MARKS = [".", ","];
const ok = (amount) => ({ status: "ok", amount });

describe("amounts, as typed for a 6-decimal token", () => {
  const readings = [
    [5_250_000n, ["5,25", "5.25", " 5.25 ", "５.２５", "５，２５", "5.2500000000"]],
    [1_234_500_000n, ["1,234.50", "1.234,50", "1 234,50", "1'234.50", "1\u202f234,50", "1’234.5"]],
    [500_000n, [".5", ",5", "0,500", "0.500"]],
    [1_234_567_000_000n, ["1,234,567", "1.234.567", "12,34,567", "1234567."]],
    [1_234_567_000n, ["1234,567", "1 234.567"]],
    [1n, ["0.000001"]],
    [0n, ["0", "0,0"]],
  ];
  for (const [amount, texts] of readings) {
    it(`reads ${texts.join(" · ")}`, () => {
      for (const text of texts) {
        for (const mark of MARKS) assert.deepEqual(parseAmount(text, 6, mark), ok(amount), text);
      }
    });
  }

  it("reads 1,000 and 1.000 as 1 where that is the decimal mark", () => {
    assert.deepEqual(parseAmount("1,000", 6, ","), ok(1_000_000n));
    assert.deepEqual(parseAmount("1.000", 6, "."), ok(1_000_000n));
  });

  it("otherwise asks, with choices that each read one way", () => {
    assert.deepEqual(parseAmount("1,000", 6, ".").choices, ["1000", "1"]);
    assert.deepEqual(parseAmount("100.000", 6, ",").choices, ["100000", "100"]);
    const { choices } = parseAmount("1.234", 6, ",");
    assert.deepEqual(
      choices.map((choice) => parseAmount(choice, 6, ",")),
      [ok(1_234_000_000n), ok(1_234_000n)],
    );
  });

  const refusals = [
    [/scientific notation/, ["9.95e-7", "1E6"]],
    [/negative/, ["-1", "−1"]],
    [/separators/, ["1.2.3", "1,23,4", "12 34", "1,234.5,6", "0,123,456", "1.5 0"]],
    [/at most 6/, ["0.0000001"]],
    [/too large/, ["9".repeat(80)]],
    [/digits/, ["five", "$5", "0x10", ".", "5²", "½"]],
  ];
  for (const [cause, texts] of refusals) {
    it(`refuses with ${cause}`, () => {
      for (const text of texts) assert.match(parseAmount(text, 6, ".").message, cause, text);
    });
  }

  it("reads back any amount that it wrote, at 0 to 24 decimals", () => {
    const amounts = fc.oneof(fc.bigInt(0n, 10n ** 7n), fc.bigInt(0n, maxUint256));
    fc.assert(
      fc.property(amounts, fc.nat(24), fc.constantFrom(...MARKS), (amount, decimals, mark) => {
        assert.deepEqual(
          parseAmount(toAmountText(amount, decimals, mark), decimals, mark),
          ok(amount),
        );
      }),
      { seed: 1, numRuns: 2_000 },
    );
  });
});

describe("addresses, as typed", () => {
  const address = "0x70997970C51812dc3A010C7d01b50e0d17dc79C8";

  it("takes lower case, upper case and spaces around", () => {
    for (const text of [address, address.toLowerCase(), address.toUpperCase(), `  ${address}\n`]) {
      assert.deepEqual(parseAddress(text), { status: "ok", address });
    }
  });

  it("names what is wrong", () => {
    assert.match(parseAddress(address.replace("C5", "c5")).message, /checksum/);
    assert.match(parseAddress(address.slice(0, -1)).message, /Too short.*39/);
    assert.match(parseAddress(`${address}0`).message, /Too long.*41/);
    assert.match(parseAddress(address.replace("7", "g")).message, /a to f/);
    assert.match(parseAddress("alice.eth").message, /starts with 0x/);
  });
});

describe("durations, as typed", () => {
  it("gives whole seconds, or says why not", () => {
    assert.deepEqual(parseDuration("1,5", "hours"), { seconds: 5_400n });
    assert.deepEqual(parseDuration(" ", "days"), {});
    assert.match(parseDuration("0.5", "seconds").message, /whole number of seconds/);
    assert.match(parseDuration("-1", "days").message, /negative/);
  });

  it("shows seconds in the largest unit that divides them", () => {
    assert.deepEqual(toDurationText(129_600n), { text: "36", unit: "hours" });
    assert.deepEqual(toDurationText(61n), { text: "61", unit: "seconds" });
  });
});

describe("an amount for reading", () => {
  it("keeps four decimals, or a small one's first four digits, and is left alone if that is all", () => {
    const cases = [
      [102_000_069_444_444_444n, 18, 4],
      [1_234_500_000_000_000_001n, 18, 4],
      [12_345_678_000_000n, 18, 8],
      [32_500_115n, 6, 4],
      [32_500_000n, 6, undefined],
      [115n, 6, undefined],
      [1n, 18, undefined],
      [0n, 18, undefined],
      [123_456n, 0, undefined],
    ];
    for (const [amount, decimals, places] of cases) {
      assert.equal(getReadablePlaces(amount, decimals), places, `${amount}`);
    }
  });
});
