// Seeded: FUZZ_SEED and FUZZ_RUNS try other inputs, and more of them.
import assert from "node:assert/strict";
import { describe, it } from "node:test";

import * as fc from "fast-check";
import { checksumAddress, maxUint256, toHex } from "viem";
import { privateKeyToAddress } from "viem/accounts";

import { parseAddress } from "@/lib/chain/address";
import { readTicketLink } from "@/lib/events/link";
import { decodePass, encodePass } from "@/lib/guard/pass";
import { parseAmount } from "@/lib/money/amount";

const options = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 2_000),
};
const holds = (...property) => fc.assert(fc.property(...property), options);

const bytes = (minLength, maxLength = minLength) => fc.uint8Array({ minLength, maxLength });
const address = bytes(20).map((one) => checksumAddress(toHex(one)));
const anyText = fc.string({ unit: "binary" });
const textOf = (characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 14 });

/** A good text with a stretch of it replaced by anything. */
const damaged = (good) =>
  fc
    .tuple(good, fc.nat(), fc.nat(3), fc.oneof(textOf("019afAFx.-_= "), anyText))
    .map(([text, at, cut, added]) => {
      const start = at % (text.length + 1);
      return text.slice(0, start) + added + text.slice(start + cut);
    });

describe("fuzzing", () => {
  it("an amount is refused with a reason, or has exactly the digits that were typed", () => {
    const typed = fc.oneof(
      textOf("0012345..,, '"),
      damaged(fc.nat().map((n) => (n / 100).toLocaleString("de"))),
    );
    const significant = (text) => text.replace(/\D/g, "").replace(/^0+|0+$/g, "");
    holds(typed, fc.nat(24), fc.constantFrom(".", ","), (text, decimals, mark) => {
      const parsed = parseAmount(text, decimals, mark);
      if (parsed.status === "ok")
        assert.equal(significant(`${parsed.amount}`), significant(text.normalize("NFKC")));
      else if (parsed.status !== "empty") assert.match(parsed.message, /[.?]$/);
      for (const choice of parsed.choices ?? [])
        assert.equal(parseAmount(choice, 24, mark).status, "ok");
    });
  });

  it("an amount reads as each locale writes it", () => {
    holds(
      fc.bigInt(0n, 10n ** 30n),
      fc.constantFrom("en", "de", "fr", "de-CH", "en-IN"),
      (cents, locale) => {
        const format = new Intl.NumberFormat(locale, { minimumFractionDigits: 2 });
        const parsed = parseAmount(format.format(`${cents}E-2`), 6, format.format(0)[1]);
        assert.deepEqual(parsed, { status: "ok", amount: cents * 10_000n });
      },
    );
  });

  it("an address is refused with a reason, or is the one that was typed", () => {
    holds(fc.oneof(address, damaged(address), anyText), (text) => {
      const parsed = parseAddress(text);
      if (parsed.status === "invalid") assert.match(parsed.message, /\.$/);
      if (parsed.status !== "ok") return;
      const digits = text.replace(/[^0-9a-f]/gi, "").slice(1);
      assert.ok(
        [digits.toLowerCase(), digits.toUpperCase(), parsed.address.slice(2)].includes(digits),
      );
      assert.equal(parsed.address.slice(2).toLowerCase(), digits.toLowerCase());
    });
  });

  it("a pass reads back whole, and a damaged one is no pass or a well-formed one", () => {
    const pass = fc.record(
      {
        chainId: fc.integer({ min: 1, max: 10 ** 15 - 1 }),
        accessId: fc.bigInt(0n, maxUint256),
        account: address,
        expiresAt: fc.integer({ min: 0, max: 10 ** 12 - 1 }),
        signature: bytes(0, 300).map((one) => toHex(one)),
      },
      { noNullPrototype: true },
    );
    holds(pass, (one) => assert.deepEqual(decodePass(encodePass(one)), one));
    holds(fc.oneof(damaged(pass.map(encodePass)), anyText), (text) => {
      const read = decodePass(text);
      if (read) assert.deepEqual(decodePass(encodePass(read)), read);
    });
  });

  it("a ticket's link is no link, or has the key and the giver that its bytes hold", () => {
    const link = bytes(80, 160).map((one) => Buffer.from(one).toString("base64url"));
    holds(fc.oneof(link, damaged(link), anyText), (text) => {
      const read = readTicketLink(text, { chainId: 1, accessId: 1n });
      if (!read) return;
      const held = Buffer.from(text, "base64url");
      assert.deepEqual(
        [read.key.address, read.number, read.giver.toLowerCase(), read.handOver.signature],
        [
          privateKeyToAddress(toHex(held.subarray(0, 32))),
          held[32],
          toHex(held.subarray(33, 53)),
          toHex(held.subarray(90)),
        ],
      );
    });
  });
});
