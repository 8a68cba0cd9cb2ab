import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { toFunctionSelector } from "viem";

import { reverts } from "../support/chain";
import { calldata, ETH, RATE, setUpStaking } from "./setup";

const { chain, deploy, deployCollection, openPool, alice, bob, carol } = await setUpStaking();
const FAULTS = { "burns all gas": 1, "hides balances": 2, "pays and reports failure": 3 };

/** Stakes one NFT from a contract account, and gives a way to call the pool from it. */
async function enterAs(account, p) {
  const run = (target, name, args) =>
    chain.mined(account.write.run([target.address, calldata(target, name, args)]));
  const ids = await p.nft.give(account.address, 1);
  await run(p.nft, "setApprovalForAll", [p.pool.address, true]);
  const { timestamp } = await run(p.pool, "stake", [p.nft.address, ids]);
  return { ids, since: timestamp, call: (name, args) => run(p.pool, name, args) };
}

describe("a broken reward token", () => {
  for (const [name, fault] of Object.entries(FAULTS)) {
    it(`that ${name} neither keeps an NFT nor pays twice`, async () => {
      const p = await openPool({ token: "FaultyToken", unbondingPeriod: 1n });
      const { ids, since } = await p.enter(alice);
      await p.token.write.setFault([fault]);
      const options = { account: alice, gas: 1_000_000n };
      await chain.at(since + 10n);
      await p.pool.write.unstake([p.nft.address, ids], options);
      await p.pool.write.claim([p.nft.address, ids], options);
      assert.equal(await p.nft.read.ownerOf(ids), alice);

      await p.token.write.setFault([0]);
      await p.claimRewards(alice);
      assert.equal(await chain.balance(p.currency, alice), 10n * RATE);
    });
  }

  it("that takes the pool's balance away stops new rewards at the next update", async () => {
    const p = await openPool({ token: "FaultyToken", funds: 1_000n * RATE });
    const { ids, since } = await p.enter(alice);
    await p.token.write.seize([p.pool.address, 995n * RATE]);
    await chain.at(since + 10n);
    await p.pool.write.update();
    await chain.at(since + 100n);
    await p.unstake(alice, ids);
    assert.equal(await p.nft.read.ownerOf(ids), alice);
    assert.deepEqual(await p.pool.read.rewardFunds(), [10n * RATE, 0n, 0n]);
  });

  it("that is paused does not keep the owner from closing", async () => {
    const p = await openPool({ minStakingTime: 1_000n });
    const { ids } = await p.enter(alice);
    await p.token.write.setPaused([true]);
    await p.pool.write.close();
    await p.unstake(alice, ids);
    assert.equal(await p.nft.read.ownerOf(ids), alice);
  });

  it("cannot call back into the pool while it is moved", async () => {
    const p = await openPool();
    await p.enter(alice);
    await p.token.write.setHook([p.pool.address, calldata(p.pool, "update")]);
    await reverts(p.fund(1n), "ReentrancyGuardReentrantCall");
    await reverts(p.claimRewards(alice), "PaymentRefused");
  });
});

describe("a broken collection", () => {
  it("that is paused holds up only its own NFTs, which stay their staker's", async () => {
    const p = await openPool({ collection: "OddNft" });
    const sound = await deployCollection();
    await p.pool.write.addCollection([sound.address]);
    const stuck = await p.enter(alice);
    const free = await p.enter(alice, 1, sound);
    await p.nft.write.setPaused([true]);

    await reverts(p.unstake(alice, stuck.ids), "NftNotReturned");
    const left = (await p.unstake(alice, free.ids, sound)).timestamp;
    const paid = (await p.claimRewards(alice)).timestamp;
    const seconds = left - free.since + (paid - stuck.since);
    assert.equal(await chain.balance(p.currency, alice), seconds * RATE);

    await p.nft.write.setPaused([false]);
    await p.unstake(alice, stuck.ids);
    assert.equal(await p.nft.read.ownerOf(stuck.ids), alice);
  });

  it("that ignores transfers gives no stake", async () => {
    const p = await openPool({ collection: "OddNft" });
    const ids = await p.give(alice);
    await p.nft.write.setIgnoresTransfers([true]);
    await reverts(p.stake(bob, ids), "NftNotReceived");
  });

  it("cannot call back into the pool during a stake, an unstake or a claim", async () => {
    const p = await openPool({ collection: "OddNft" });
    const instant = await p.enter(alice);
    await p.pool.write.setUnbondingPeriod([1n]);
    const unbonded = await p.enter(alice);
    await p.unstake(alice, unbonded.ids);
    const fresh = await p.give(alice);

    for (const [act, ids, ...hook] of [
      [p.stake, fresh, "onERC721Received", [bob, bob, instant.ids[0], "0x"]],
      [p.unstake, instant.ids, "claimRewards", []],
      [p.claim, unbonded.ids, "stake", [p.nft.address, [9n]]],
    ]) {
      await p.nft.write.setHook([p.pool.address, calldata(p.pool, ...hook)]);
      await act(alice, ids);
      const refusal = toFunctionSelector("ReentrancyGuardReentrantCall()");
      assert.equal(await p.nft.read.hookError(), refusal);
    }
  });
});

describe("a staker that is a contract", () => {
  it("gets its NFT back with no receiver hook, and its ETH at another address", async () => {
    const p = await openPool({ token: null, unbondingPeriod: 1n });
    const account = await deploy("BareAccount");
    const { ids, since, call } = await enterAs(account, p);
    await chain.at(since + 10n);
    await call("unstake", [p.nft.address, ids]);
    await call("claim", [p.nft.address, ids]);
    assert.equal(await p.nft.read.ownerOf(ids), account.address);

    const before = await chain.balance(ETH, carol);
    await call("claimRewardsTo", [carol]);
    assert.equal(await chain.balance(ETH, carol), before + 10n * RATE);
  });

  it("is paid once when it calls back on being paid", async () => {
    const p = await openPool({ token: null, unbondingPeriod: 1n });
    const puppet = await deploy("Puppet");
    const { ids, since, call } = await enterAs(puppet, p);
    await chain.at(since + 10n);
    await call("unstake", [p.nft.address, ids]);
    await puppet.write.setHook([p.pool.address, calldata(p.pool, "claimRewards")]);
    await call("claim", [p.nft.address, ids]);
    assert.equal(await puppet.read.reentered(), false);
    assert.equal(await chain.balance(ETH, puppet.address), 10n * RATE);
  });
});
