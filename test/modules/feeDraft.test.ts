import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { zeroAddress } from "viem";

import { newFeeDraft, readFeeDrafts, toFeeDrafts } from "@/lib/modules/feeDraft";

const [recipient, dollar] = ["1", "3"].map((digit) => `0x${digit.repeat(40)}`);
const recipients = Array(3).fill({ address: recipient });
const context = { recipients, decimals: { [zeroAddress]: 18, [dollar]: 6 } };
const tax = { ...newFeeDraft([]), label: " Tax ", amount: "8,25", recipient };
const flat = { ...tax, percent: false, additive: false, currency: dollar, amount: "1.5" };

describe("fees as typed", () => {
  it("reads percentages as basis points and flat fees in base units, and writes them back", () => {
    const { fees } = readFeeDrafts([{ ...tax, currency: dollar }, flat], context);
    assert.deepEqual(fees, [
      {
        label: "Tax",
        fee: { recipient, additive: true, percent: true, currency: zeroAddress, amount: 825n },
      },
      {
        label: "Tax",
        fee: { recipient, additive: false, percent: false, currency: dollar, amount: 1_500_000n },
      },
    ]);
    assert.deepEqual(readFeeDrafts(toFeeDrafts(fees, context.decimals), context).fees, fees);
  });

  const mistakes = [
    [{ ...tax, label: " " }, "say what it is for"],
    [{ ...tax, label: "é".repeat(17) }, "shorten the label"],
    [{ ...tax, amount: "0" }, "enter an amount"],
    [{ ...tax, amount: "0.001" }, "enter an amount"],
    [{ ...tax, amount: "100.01" }, "it can be 100%"],
    [{ ...flat, amount: `1${"0".repeat(23)}` }, "that amount is too large"],
    [{ ...flat, currency: undefined }, "choose a currency"],
    [{ ...flat, currency: recipient }, "choose a currency"],
    [{ ...tax, recipient: " " }, "enter the address"],
  ];
  it("names the first fee that is wrong, and gives none", () => {
    for (const [draft, start] of mistakes) {
      const { fees, problem } = readFeeDrafts([tax, draft, draft], context);
      assert.equal(fees, undefined);
      assert.ok(problem.startsWith(`Fee 2: ${start}`), problem);
    }
  });

  it("gives none while a recipient is not known to be fit", () => {
    const unfit = { ...context, recipients: recipients.with(1, { problem: "Choose another." }) };
    assert.deepEqual(readFeeDrafts([tax, tax], unfit), { problem: "Fee 2: choose another." });
  });
});
