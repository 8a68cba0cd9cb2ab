import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { zeroAddress } from "viem";

import { encodeTerms } from "@/lib/trust/models";
import { ACTIONS } from "@/lib/trust/types";

import {
  DAY,
  deposit,
  disputes,
  HOUR,
  oneTime,
  operated,
  refused,
  setUpAccess,
  stages,
  stream,
} from "../access/setup";

const { chain, contracts, registry, open, holder, alice, bob, agent, watch } = await setUpAccess();
const FOUR_YEARS = 4n * 365n * DAY;
const custom = (terms, changes = {}) => ({
  model: "custom",
  currency: terms.currency,
  raw: { ...encodeTerms(contracts, terms), ...changes },
});
const stage = (changes) =>
  stages({ stages: [{ name: "Draft", amount: 1n, deliveryWindow: DAY, ...changes }] });

/** Terms that make no sense, each with the field that the error names. */
const NONSENSE = {
  "one-time": [
    ...Object.entries({ rate: 1n, deposit: 1n, agent, config: "0x00" }).map(([field, value]) => [
      field,
      custom(oneTime(), { [field]: value }),
    ]),
  ],
  stream: Object.entries({
    price: 0n,
    rate: 0n,
    duration: 0,
    deposit: 1n,
    maxAdvance: 1,
    agent,
    config: "0x00",
  }).map(([field, value]) => [field, custom(stream(), { [field]: value })]),
  stages: [
    ...Object.entries({ price: 1n, rate: 1n, deposit: 1n, duration: 1 }).map(([field, value]) => [
      field,
      custom(stages(), { [field]: value }),
    ]),
    ["stages", stages({ amounts: [] })],
    ["stages", stages({ amounts: Array(33).fill(1n) })],
    ["stageName", stage({ name: "" })],
    ["stageName", stage({ name: "é".repeat(33) })],
    ["stageAmount", stage({ amount: 0n })],
    ["deliveryWindow", stage({ deliveryWindow: HOUR - 1n })],
    ["fundingWindow", stages({ fundingWindow: FOUR_YEARS + 1n })],
    ["reviewWindow", stages({ disputes: disputes({ reviewWindow: 0n }) })],
  ],
  "start + deposit": [
    ["deposit", deposit({ deposit: 0n })],
    ["deposit", custom(deposit({ dueTo: "holder" }), { deposit: 1n })],
    ["price", custom(deposit({ dueTo: "holder" }), { price: 1_999n })],
    ["duration", deposit({ duration: 0n })],
    ["rate", custom(deposit(), { rate: 1n })],
    ["disputeWindow", deposit({ disputes: disputes({ disputeWindow: FOUR_YEARS + 1n }) })],
    ["arbiterFee", deposit({ disputes: disputes({ arbiterFeeBps: 1n }) })],
    ["arbiterFee", deposit({ disputes: disputes({ arbiter: agent, arbiterFeeBps: 10_000n }) })],
    ["fallbackToMember", deposit({ disputes: disputes({ fallbackToMemberBps: 10_001n }) })],
  ],
  operator: [
    ...Object.entries({ price: 0n, duration: 0, agent: zeroAddress, rate: 1n, deposit: 1n }).map(
      ([field, value]) => [field, custom(operated(agent), { [field]: value })],
    ),
    ["commission", operated(agent, { commissionBps: 10_000n })],
    ["cover", operated(agent, { coverBps: 10_001n })],
    ["decisionWindow", operated(agent, { decisionWindow: 0n })],
  ],
};

describe("terms", () => {
  for (const [name, cases] of Object.entries(NONSENSE)) {
    it(`that make no sense are refused, with the field's name: ${name}`, async () => {
      for (const [field, terms] of cases) await refused(open(terms), "InvalidTerms", field);
    });
  }

  it("are checked again when they differ only in a field that the model does not use", async () => {
    const access = await open(oneTime());
    await refused(
      access.setRole({ terms: custom(oneTime(), { deposit: 1n }) }),
      "InvalidTerms",
      "deposit",
    );
  });

  it("need a model and a currency that have code", async () => {
    await refused(open(custom(oneTime(), { model: bob })), "NotAModel", bob);
    await refused(open(oneTime({ currency: bob })), "NotACurrency", bob);
  });
});

describe("a model that the registry does not know", () => {
  for (const [name, terms, refund] of [
    ["OneTimeModel", oneTime(), 2_800n],
    ["StreamModel", stream(), 5_000n],
  ]) {
    it(`works with no registration: a copy of ${name}`, async () => {
      const access = await open(custom(terms, { model: (await chain.deploy(name)).address }));
      await access.join(alice);
      await chain.skip(2n * DAY);
      const changes = await watch(access);
      await access.remove(alice);
      assert.equal((await changes()).aliceCredit, refund);
    });
  }

  it("has moves of its own, and cannot write into the terms' JSON", async () => {
    const model = await chain.deploy("ScriptedModel");
    const nothing = {
      toMember: 0n,
      toHolder: 0n,
      commission: 0n,
      toAgent: 0n,
      refund: 0n,
      unearned: 0n,
      reserve: 0n,
      coverToMember: 0n,
      coverToHolder: 0n,
      ending: 0,
    };
    await model
      .by(holder)
      .script(ACTIONS.indexOf("custom"), { ...nothing, toMember: 100n, toHolder: 200n });
    const access = await open(custom(oneTime(), { model: model.address }));
    const { model: number, dueNow, details } = JSON.parse(await registry.read.terms(access.id, 1));
    assert.deepEqual([number, dueNow, details], [0, "3000", {}]);

    await access.join(alice);
    const changes = await watch(access);
    await access.act(alice, alice, "custom");
    assert.deepEqual(
      [await changes(), await access.held(alice)],
      [{ alice: 100n, earnings: 200n }, 2_700n],
    );
  });

  it("cannot take a payment for a connection that is over at once", async () => {
    const model = await chain.deploy("ScriptedModel");
    const access = await open(custom(oneTime(), { model: model.address, duration: 0 }));
    await refused(access.join(alice), "ConnectionLapsed");
  });
});
