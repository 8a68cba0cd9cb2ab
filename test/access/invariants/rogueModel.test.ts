import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { artifacts } from "hardhat";
import { encodeFunctionResult, maxUint256, size, slice, zeroAddress, zeroHash } from "viem";

import { DAY, deposit, ETH, operated, refused, setUpAccess, stream } from "../setup";

const FAULTS = { none: 0, reverts: 1, burnsGas: 2, answersAtLength: 3, writes: 4 };
const AMOUNTS = "toMember toHolder commission toAgent refund unearned reserve".split(" ");
const NOTHING = Object.fromEntries(
  [...AMOUNTS, "coverToMember", "coverToHolder", "ending"].map((name) => [name, 0n]),
);
const PRICE = 1_000n;
const ROGUE = 2;

const w = await setUpAccess();
const { chain, registry, holder, alice, bob, carol, agent, stranger } = w;
const { abi } = await artifacts.readArtifact("ITrustModel");
const model = await chain.deploy("RogueModel");

function answer(outcome = {}, state = {}) {
  const end = Number(chain.now() + 30n * DAY);
  const next = { held: 0n, start: 0, end, clock: 0, step: 0, phase: 0, data: zeroHash, ...state };
  const result = [next, { ...NOTHING, ...outcome }];
  return encodeFunctionResult({ abi, functionName: "decide", result });
}

const script = (bytes, fault = "none") => model.by(stranger).script(FAULTS[fault], bytes);

/**
 * One access in which Alice has paid the rogue model, while Bob streams and Carol has a deposit. The
 * agent, whom the rogue terms name, has a bond for another access.
 */
async function besideOthers({ named = agent } = {}) {
  const before = await chain.balance(ETH, registry.address);
  await w.open(operated(agent), { bond: 10_000n });
  const raw = { model: model.address, currency: ETH, price: PRICE, rate: 0n, deposit: 0n };
  const terms = {
    ...{ model: "custom", currency: ETH },
    raw: { ...raw, duration: 0, maxAdvance: 0, agent: named, config: "0x" },
  };
  const more = [
    { id: ROGUE, terms },
    { id: 3, terms: deposit() },
  ];
  const access = await w.open(stream(), { more });
  await script(answer());
  await access.join(alice, { role: ROGUE });
  await access.join(bob);
  await access.join(carol, { role: 3 });

  /** Everyone else gets out with all that is theirs, and only `left` stays behind. */
  async function othersExit(left = PRICE) {
    const changes = await w.watch(access);
    await chain.skip(2n * DAY);
    await access.leave(bob);
    await chain.skip(11n * DAY);
    await access.act(carol, carol, "settle");
    const earned = await access.earnings();
    await access.collect();
    await registry.by(agent).withdrawBond(ETH, 10_000n, agent);
    const { earnings = 0n, ...paid } = await changes();
    assert.deepEqual(paid, { bob: 5_000n, carol: 2_000n, holder: earned, agent: 10_000n });
    assert.equal(earned + earnings, 2_000n, "the stream's two days reached the holder");
    assert.equal((await chain.balance(ETH, registry.address)) - before, left);
  }
  return { access, othersExit, changes: await w.watch(access) };
}

/** Every way in which the registry asks the model about a connection that exists. */
const waysToAsk = (access) => [
  () => access.settle(alice),
  () => access.collect(bob, alice),
  () => access.leave(alice),
  () => access.remove(alice),
  () => access.act(alice, alice, "custom"),
  () => access.act(agent, alice, "release", PRICE),
];

describe("a trust model that pays out too much", () => {
  const over = PRICE + 1n;
  for (const [name, error, outcomes] of [
    [
      "one unit more than is held, to any party",
      "ModelOverpaid",
      [{ toMember: over }, { toHolder: over }, { toAgent: over }],
    ],
    [
      "parts that each fit, but not together",
      "ModelOverpaid",
      [{ toMember: 334n, toHolder: 334n, toAgent: 333n }],
    ],
    [
      "a commission above the holder's share",
      "ModelOverpaid",
      [{ commission: 1n }, { toHolder: PRICE, commission: over }],
    ],
    [
      "cover that was never reserved",
      "ModelOverpaid",
      [{ coverToMember: 1n }, { coverToHolder: 1n }],
    ],
    [
      "the largest amount there is",
      "ModelOverpaid",
      [{ toMember: maxUint256 }, { toHolder: 2n ** 128n }],
    ],
    [
      "sums that overflow to a small amount",
      "Panic",
      [
        { toMember: maxUint256, toHolder: 2n },
        { toHolder: 2n ** 255n, toAgent: 2n ** 255n },
      ],
    ],
  ]) {
    it(`is refused ${name}, and everyone else still exits`, async () => {
      const { access, othersExit, changes } = await besideOthers();
      for (const outcome of outcomes) {
        await script(answer(outcome));
        for (const ask of waysToAsk(access)) await refused(ask(), error);
        await refused(access.join(stranger, { role: ROGUE }), error);
      }
      assert.deepEqual(await changes(), {});
      await othersExit();
    });
  }

  it("is refused cover that overflows to a small amount", async () => {
    const { access, othersExit } = await besideOthers();
    await script(answer({ coverToMember: maxUint256, coverToHolder: 1n }));
    for (const ask of waysToAsk(access)) await refused(ask(), "Panic");
    await refused(access.join(stranger, { role: ROGUE }), "ModelOverpaid");
    await othersExit();
  });

  it("can pay out what is held once, and not again", async () => {
    const { access, othersExit, changes } = await besideOthers();
    await script(answer({ toMember: PRICE }, { held: 2n ** 127n, start: 1 }));
    const { start } = await access.connection(alice);
    await access.act(alice, alice, "custom");
    assert.deepEqual(await changes(), { alice: PRICE });

    const after = await access.connection(alice);
    assert.deepEqual([after.held, after.start], [0n, start], "these are the registry's to keep");
    await refused(access.act(alice, alice, "custom"), "ModelOverpaid");
    await othersExit(0n);
  });

  it("cannot reach the bond of an agent who has not accepted its terms", async () => {
    const { access, othersExit } = await besideOthers();
    await script(answer({ reserve: 1n }));
    await refused(access.join(stranger, { role: ROGUE }), "CoverLimitReached", 1n, 0n);
    await access.settle(alice);
    assert.equal((await access.connection(alice)).cover, 0n);
    await othersExit();
  });

  it("cannot pay an agent if the terms name none", async () => {
    const { access, othersExit } = await besideOthers({ named: zeroAddress });
    await script(answer({ toAgent: 1n }));
    await refused(access.settle(alice), "ModelOverpaid");
    await othersExit();
  });

  it("gets a refund only on the holder's own removal, and never out of held money", async () => {
    const { access, othersExit, changes } = await besideOthers();
    await script(answer({ refund: 5_001n, unearned: maxUint256 }));
    await access.settle(alice);
    await access.act(alice, alice, "custom");
    await refused(access.remove(alice), "RefundNotCovered", ETH, 5_001n, 5_000n);
    await access.leave(alice);
    assert.deepEqual(await changes(), {});
    await othersExit();
  });

  it("cannot reopen a connection, or free its seat twice", async () => {
    const { access, othersExit } = await besideOthers();
    await access.leave(alice);
    for (const end of [2 ** 40 - 1, 0]) {
      await script(answer({}, { end }));
      await access.settle(alice);
      const { connections, unsettled } = await access.info();
      assert.deepEqual([connections, unsettled, await access.isConnected(alice)], [2, 1, false]);
    }
    await othersExit();
  });
});

describe("a trust model that gives no proper answer", () => {
  const lastWord = (bytes, word) => slice(bytes, 0, size(bytes) - 32) + word.padStart(64, "0");
  for (const [name, scripted] of Object.entries({
    reverts: () => [answer(), "reverts"],
    "burns all its gas": () => [answer(), "burnsGas"],
    "writes to storage": () => [answer(), "writes"],
    "answers nothing": () => ["0x"],
    "stops one word short": () => [slice(answer(), 0, size(answer()) - 32)],
    "names an ending that does not exist": () => [lastWord(answer(), "4")],
    "sets every bit": () => [`0x${"ff".repeat(size(answer()))}`],
  })) {
    it(`${name}: only its own connection waits, and resumes when it does`, async () => {
      const { access, othersExit, changes } = await besideOthers();
      await script(...scripted());
      // Less gas than usual, because one of them burns it all.
      const data = registry.data.settle(access.id, [alice]);
      await assert.rejects(
        chain.send(holder, { to: registry.address, data, gas: "0x7a120" }),
        /Broken|FailedCall|0x[0-9a-f]{8}|revert|out of gas/,
      );
      assert.deepEqual(await changes(), {});
      await othersExit();

      await script(answer({ toMember: PRICE }));
      await changes();
      await access.leave(alice);
      assert.deepEqual(await changes(), { alice: PRICE });
    });
  }

  it("is read only as far as it should be when it runs on for 500 kB", async () => {
    const { access, othersExit } = await besideOthers();
    await script(answer({ toMember: PRICE + 1n }), "answersAtLength");
    await refused(access.settle(alice), "ModelOverpaid");
    await script(answer({ toMember: 400n }), "answersAtLength");
    await access.leave(alice);
    await othersExit(600n);
  });
});
