import assert from "node:assert/strict";
import { describe, it } from "node:test";

import {
  DAY,
  deposit,
  ETH,
  oneTime,
  operated,
  percentFee,
  refused,
  setUpAccess,
  stages,
  stream,
} from "../setup";

const FAULTS = ["reverts", "burns gas", "answers nothing", "answers at length", "writes"];

const w = await setUpAccess();
const { chain, registry, holder, alice, bob, carol, agent, broker, stranger } = w;
const royalty = await w.rates(percentFee(broker, 1_000n, "deductive"));

/**
 * After a day Alice leaves and Bob is removed. Carol waits for every deadline. Each row has what
 * each of them gets back, and what reaches the holder from all three, before the royalty of 10%.
 */
const CASES = [
  { terms: oneTime(), back: [0n, 2_900n, 0n], released: 9_000n, fromHolder: 2_900n },
  { terms: stream(), back: [6_000n, 6_000n, 0n], released: 9_000n },
  { terms: stages(), back: [2_000n, 2_000n, 2_000n], released: 0n },
  { terms: deposit(), back: [2_000n, 6_500n, 2_000n], released: 15_000n, fromHolder: 4_500n },
  { terms: operated(agent), back: [4_000n, 4_000n, 4_000n], released: 0n, cover: 1_600n },
];

async function attachForGood(access, hooks, fault) {
  const broken = await chain.deploy("BrokenModule", hooks);
  await broken.by(stranger).setFault(fault);
  const attachment = { name: "", module: broken.address, isMutable: false };
  await registry.by(holder).registerModule(access.id, attachment);
}

describe("a module that always fails, attached for good", () => {
  CASES.forEach(({ terms, back, released, fromHolder = 0n, cover = 0n }, fault) => {
    it(`blocks no exit from the ${terms.model} model`, async () => {
      const before = await chain.balance(ETH, registry.address);
      const access = await w.open(terms, { modules: [royalty] });
      for (const member of [alice, bob, carol]) await access.join(member);
      await attachForGood(access, [true, true], 0);
      await attachForGood(access, [true, true], fault);
      const changes = await w.watch(access);
      const earnedAtOnce = await access.earnings();

      await chain.skip(DAY);
      await access.leave(alice);
      await access.remove(bob);
      await chain.skip(40n * DAY);
      await access.collect(alice, bob, carol);
      for (const account of [alice, bob, carol, broker]) {
        const credit = await registry.read.creditOf(account, ETH);
        await registry.by(account).withdrawCredit(ETH, credit, account);
      }
      const bond = await registry.read.bondOf(agent, ETH);
      await registry.by(agent).withdrawBond(ETH, bond, agent);

      const got = { alice: 0n, bob: 0n, carol: 0n, holder: 0n, broker: 0n, ...(await changes()) };
      assert.deepEqual([got.alice, got.bob, got.carol], back);
      assert.equal(got.holder, (released * 9n) / 10n - fromHolder + cover);
      assert.equal(got.broker, released / 10n);
      assert.equal(got.earnings ?? 0n, -earnedAtOnce);
      assert.equal(await chain.balance(ETH, registry.address), before);
    });
  });

  FAULTS.forEach((name, fault) => {
    it(`keeps newcomers out of its own access only, if it ${name}`, async () => {
      const [gated, charged, other] = [
        await w.open(stream()),
        await w.open(stream()),
        await w.open(stream()),
      ];
      const { termsHash } = await other.offer();
      await attachForGood(gated, [true, false], fault);
      await attachForGood(charged, [false, true], fault);
      await refused(gated.join(alice, { termsHash }), "RefusedByModule");
      await refused(charged.join(alice, { termsHash }), "FeeModuleFailed");
      await other.join(alice);
      assert.equal(await other.isConnected(alice), true);
    });
  });

  it("does not keep a wrapped NFT in", async () => {
    const nft = await chain.deploy("PlainNft");
    await nft.by(holder).mint(holder, 1n);
    await nft.by(holder).approve(registry.address, 1n);
    const access = await w.open(stream(), { wrap: [nft.address, 1n] });
    await access.join(alice);
    await attachForGood(access, [true, true], 0);
    await access.remove(alice);
    await registry.by(holder).unwrap(access.id, holder);
    assert.equal(await nft.read.ownerOf(1n), holder);
  });
});
