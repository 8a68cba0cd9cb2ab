import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { isGarbledPass, readStrokes } from "@/lib/door/typedPass";

import { LAYOUTS, scan } from "../support/keyboards";

/** Its signature has every character that one can have. */
const PASS = `latchkey1.8453.27.0x3C44CdDdB6a900fa2b585dd299e03d12FA4293BC.1799000000.${"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_"}`;
const swapCase = (key) => (key === key.toLowerCase() ? key.toUpperCase() : key.toLowerCase());

describe("a pass from a barcode reader", () => {
  for (const layout of Object.keys(LAYOUTS)) {
    it(`is read on a ${layout} computer, from a reader set to US or to the same`, () => {
      assert.equal(readStrokes(scan(PASS, { computer: layout })), PASS);
      if (layout === "Russian") return;
      assert.equal(readStrokes(scan(PASS, { reader: layout, computer: layout })), PASS);
    });
  }

  it("is read with Caps Lock on, after a prefix, or where a key is an accent", () => {
    const strokes = scan(PASS);
    const capitals = strokes.map((one) => ({ ...one, key: swapCase(one.key) }));
    const accents = strokes.map((one) => (one.code === "Minus" ? { ...one, key: "Dead" } : one));
    for (const keys of [capitals, scan(`Q1${PASS}`), accents])
      assert.equal(readStrokes(keys), PASS);
  });

  it("is known as garbled when the reader has another layout of its own", () => {
    for (const reader of ["German", "French", "Spanish"]) {
      assert.ok(isGarbledPass(readStrokes(scan(PASS, { reader }))), reader);
    }
  });

  it("is not blamed on the layout when it is whole, cut short or no pass", () => {
    for (const text of [
      PASS,
      PASS.slice(0, -3),
      "4006381333931",
      `https://a.example/${"a.".repeat(90)}`,
      "",
    ]) {
      assert.equal(isGarbledPass(text), false, text);
    }
    assert.equal(readStrokes(scan("4006381333931")), "4006381333931");
  });
});
