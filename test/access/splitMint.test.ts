import assert from "node:assert/strict";
import { before, describe, it } from "node:test";

import { maxUint256 } from "viem";

import { splitMint } from "@/lib/access/draft/splitMint";

import {
  DAY,
  deposit,
  disputes,
  oneTime,
  operated,
  percentFee,
  PUBLIC,
  setUpAccess,
  stages,
  stream,
} from "./setup";

const LONG_NAME = "n".repeat(64);

describe("a mint of 255 roles", () => {
  let world, token;
  before(async () => {
    world = await setUpAccess();
    token = (await world.deployToken()).address;
  });

  const proofs = (count) => ({
    list: Array(count).fill({
      kind: "erc1155Balance",
      target: token,
      id: maxUint256,
      minimum: maxUint256,
    }),
    required: 1,
    continuous: true,
  });
  const longStages = Array(32).fill({ name: LONG_NAME, amount: 1n, deliveryWindow: DAY });
  const ROLES = {
    "one-time": () => ({ terms: oneTime({ currency: token }) }),
    "streams with long names and a proof": () => ({
      name: LONG_NAME,
      terms: stream({ currency: token }),
      proofs: proofs(1),
    }),
    deposits: () => ({ terms: deposit({ disputes: disputes({ arbiter: world.agent }) }) }),
    "operators with 8 proofs": () => ({ terms: operated(world.agent), proofs: proofs(8) }),
    "32 stages": () => ({ terms: stages({ stages: longStages }) }),
  };

  async function expectFit(role, { uri = "", modules = [] } = {}) {
    const roles = Array.from({ length: 255 }, (_, index) => ({
      id: index + 1,
      name: "Member",
      ...role,
    }));
    const { first, later } = splitMint({
      contracts: world.contracts,
      settings: PUBLIC,
      uri,
      modules,
      roles,
    });
    assert.deepEqual([...first.roles, ...later], roles);
    const receipt = await world.registry.by(world.holder).mint(world.config(first));
    const gasUsed = BigInt(receipt.gasUsed);
    assert.ok(
      gasUsed > 8_000_000n && gasUsed < 15_000_000n,
      `${first.roles.length} roles took ${gasUsed} gas`,
    );
  }

  for (const [name, role] of Object.entries(ROLES))
    it(`starts with as many as fit a transaction: ${name}`, () => expectFit(role()));

  it("leaves room for the longest URI and 8 modules", async () => {
    const modules = [];
    for (let i = 0; i < 8; i++)
      modules.push(await world.rates(percentFee(world.taxman, 100n, "additive")));
    await expectFit(ROLES["one-time"](), { uri: "u".repeat(8_192), modules });
  });
});
