import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { zeroAddress } from "viem";

import { getModuleFees, getRates, setRates } from "@/lib/modules";
import { reverts } from "@/test/support/chain";

import { addresses, labelled, setup } from "./setup";

const { client, other, factory, send, newRates } = await setup();
const tax = labelled("Sales tax", { amount: 825n });
const booking = labelled("Booking fee", {
  additive: false,
  percent: false,
  amount: 2n ** 96n - 1n,
});

describe("Rates", () => {
  it("gives hosts the fees in order, and people the labels too", async () => {
    const address = await newRates([tax, booking]);
    assert.deepEqual((await getRates(client, { address })).fees, [tax, booking]);
    assert.deepEqual(await getModuleFees(client, { address, host: factory.address, hostId: 1n }), [
      tax.fee,
      booking.fee,
    ]);
  });

  it("replaces the whole schedule, for its owner only", async () => {
    const address = await newRates([tax, booking]);
    await reverts(send(setRates({ address, fees: [] }), other), "OwnableUnauthorizedAccount");
    for (const fees of [[booking], []]) {
      await send(setRates({ address, fees }));
      assert.deepEqual((await getRates(client, { address })).fees, fees);
    }
  });

  it("takes eight fees of 100% with the longest labels", async () => {
    const fees = Array(8).fill(labelled("é".repeat(16), { amount: 10_000n }));
    assert.deepEqual((await getRates(client, { address: await newRates(fees) })).fees, fees);
  });

  const refusals = [
    ["a ninth fee", Array(9).fill(tax), "TooManyRates"],
    ["no label", [labelled("")], "InvalidFeeLabel"],
    ["a label of 33 bytes", [labelled(`${"é".repeat(16)}x`)], "InvalidFeeLabel"],
    ["no recipient", [tax, labelled("x", { recipient: zeroAddress })], "FeeWithoutRecipient"],
    ["no amount", [labelled("x", { amount: 0n })], "FeeWithoutAmount"],
    ["over 100%", [labelled("x", { amount: 10_001n })], "FeePercentTooHigh"],
    [
      "a currency that is no contract",
      [labelled("x", { percent: false, currency: addresses(1, 999)[0] })],
      "InvalidFeeCurrency",
    ],
  ];
  for (const [name, fees, error] of refusals) {
    it(`refuses ${name}, at creation and later`, async () => {
      await reverts(newRates(fees), error);
      const address = await newRates([booking]);
      await reverts(send(setRates({ address, fees })), error);
    });
  }
});
