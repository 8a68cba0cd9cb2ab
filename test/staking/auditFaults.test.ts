import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { zeroAddress } from "viem";

import { DAY, HOUR, reverts } from "../support/chain";
import { setUpStaking } from "./setup";

const { chain, factory, config, openPool, owner, manager, alice, bob, stranger } =
  await setUpStaking();
const FOUR_YEARS = 1_460n * DAY;

describe("faults that an audit found in a similar contract", () => {
  it("fault 1: a shorter epoch moves the number by one, at the boundary", async () => {
    const { pool, createdAt } = await openPool({ epochLength: 100n });
    const epochAt = async (second) => {
      await chain.mineAt(createdAt + second);
      return (await pool.read.currentEpoch())[0];
    };
    assert.equal(await epochAt(297n), 3n);
    await chain.at(createdAt + 298n);
    await pool.write.setEpochLength([20n]);
    assert.deepEqual(await pool.read.currentEpoch(), [3n, 100n, createdAt + 300n, 20n]);
    assert.equal(await epochAt(299n), 3n);
    assert.equal(await epochAt(300n), 4n);
    assert.equal(await epochAt(319n), 4n);
    assert.equal(await epochAt(320n), 5n);

    // Nor does a longer one take it back, and of two changes in one epoch the last counts.
    await pool.write.setEpochLength([1n]);
    await pool.write.setEpochLength([1_000n]);
    assert.equal(await epochAt(339n), 5n);
    assert.equal(await epochAt(1_339n), 6n);
    assert.equal(await epochAt(1_340n), 7n);
  });

  it("fault 2: a longer lock reaches neither a staked NFT nor a stake on its way", async () => {
    const p = await openPool({ lockPeriod: 1n, epochLength: HOUR, unbondingPeriod: 60n });
    const { ids, since } = await p.enter(alice);
    const waiting = await p.give(bob);
    const stakeAsShown = () =>
      p.pool.write.stake([p.nft.address, waiting, HOUR, 60n], { account: bob });

    await p.pool.write.setLockPeriod([2n]);
    assert.equal((await p.position(ids[0])).unlockAt, since + HOUR);
    await reverts(stakeAsShown(), "HoldAboveLimit");
    await p.pool.write.setLockPeriod([1n]);
    await p.pool.write.setUnbondingPeriod([61n]);
    await reverts(stakeAsShown(), "UnbondingAboveLimit");
    await p.pool.write.setUnbondingPeriod([60n]);
    await stakeAsShown();
    assert.equal((await p.position(waiting[0])).owner, bob);
  });

  it("fault 3: either kind of approval works", async () => {
    for (const collection of ["PlainNft", "DemoNFT"]) {
      const p = await openPool({ collection });
      const [one, two, three] = await p.nft.give(alice, 3);
      await reverts(p.stake(alice, [one]), "NftNotReceived");
      await p.nft.write.approve([p.pool.address, one], { account: alice });
      await p.stake(alice, [one]);
      await p.nft.write.setApprovalForAll([p.pool.address, true], { account: alice });
      await p.stake(alice, [two, three]);
      assert.equal(await p.nft.read.balanceOf([p.pool.address]), 3n);
    }
  });

  it("fault 4: the total staked follows every stake and unstake", async () => {
    const p = await openPool({ unbondingPeriod: 1n });
    const { ids } = await p.enter(alice, 3);
    await p.enter(bob, 2);
    assert.equal(await p.pool.read.totalStaked(), 5n);
    await p.unstake(alice, ids.slice(1));
    assert.equal(await p.pool.read.totalStaked(), 3n);
    await p.claim(alice, ids.slice(1));
    assert.equal(await p.pool.read.totalStaked(), 3n);
  });

  it("fault 5: the hold is at most 4 years and unbonding at most 90 days", async () => {
    const { pool, nft } = await openPool({ minStakingTime: FOUR_YEARS });
    const create = (changes) => factory.write.createPool([config(nft.address, changes), []]);
    await reverts(create({ minStakingTime: FOUR_YEARS + 1n }), "HoldTooLong");
    await reverts(create({ lockPeriod: 1_461n }), "LockTooLong");
    await reverts(create({ unbondingPeriod: 90n * DAY + 1n }), "UnbondingTooLong");
    await reverts(create({ epochLength: 0n }), "InvalidEpochLength");

    await pool.write.setLockPeriod([1_460n]);
    await reverts(pool.write.setLockPeriod([1_461n]), "LockTooLong");
    await reverts(pool.write.setLockPeriod([2n ** 255n]), "LockTooLong");
    await reverts(pool.write.setEpochLength([DAY + 1n]), "LockTooLong");
    await reverts(pool.write.setEpochLength([2n ** 32n + 1n]), "InvalidEpochLength");
    await reverts(pool.write.setUnbondingPeriod([90n * DAY + 1n]), "UnbondingTooLong");

    // The lock must fit both the running epoch's length and the one that is waiting.
    await pool.write.setEpochLength([1n]);
    await reverts(pool.write.setLockPeriod([1_461n]), "LockTooLong");
    await pool.write.setLockPeriod([1n]);
    await pool.write.setEpochLength([FOUR_YEARS]);
    await reverts(pool.write.setLockPeriod([2n]), "LockTooLong");
  });

  it("fault 6: zero addresses are refused", async () => {
    const { pool, nft } = await openPool();
    await reverts(factory.write.createPool([config(zeroAddress), []]), "ZeroAddress()");
    await reverts(pool.write.addCollection([zeroAddress]), "ZeroAddress");
    await reverts(pool.write.replaceCollection([nft.address, zeroAddress]), "ZeroAddress");
    await reverts(pool.write.setManager([zeroAddress, true]), "ZeroAddress");
    await reverts(pool.write.returnStray([nft.address, 1n, zeroAddress]), "InvalidRecipient");
    await reverts(pool.write.claimRewardsTo([zeroAddress]), "InvalidRecipient");
    await reverts(pool.write.renounceOwnership(), "PoolNeedsOwner");
  });

  it("fault 7: no call writes a slot of the pool's twice", async () => {
    const p = await openPool({ token: null, unbondingPeriod: 1n });
    /** How often each written slot was written. A clone runs its code one call deep. */
    async function writes({ transactionHash }) {
      const { structLogs } = await chain.client.request({
        method: "debug_traceTransaction",
        params: [transactionHash, { disableMemory: true, disableStorage: true }],
      });
      const stores = structLogs.filter(({ op, depth }) => op === "SSTORE" && depth === 2);
      return [...Map.groupBy(stores, ({ stack }) => stack.at(-1)).values()].map((s) => s.length);
    }
    const ids = await p.give(alice, 2);
    // Two positions, the staker and the pool.
    assert.deepEqual(await writes(await p.stake(alice, ids)), [1, 1, 1, 1]);
    assert.deepEqual(await writes(await p.claimRewards(alice)), [1, 1]);
    assert.deepEqual(await writes(await p.unstake(alice, ids)), [1, 1, 1, 1]);
    assert.deepEqual(await writes(await p.claim(alice, ids)), [1, 1]);
  });

  it("fault 8: owner-only and manager-only calls fail with different errors", async () => {
    const { pool, nft } = await openPool();
    await pool.write.setManager([manager, true]);
    const gate = { name: "", module: nft.address, isMutable: true };
    const ownerOnly = {
      setManager: [stranger, true],
      transferOwnership: [stranger],
      close: [],
      withdrawUnearned: [owner],
      returnStray: [nft.address, 1n, owner],
      registerModule: [0n, gate],
      alterModule: [0n, 1n, gate],
      deregisterModule: [0n, 1n],
    };
    for (const [name, args] of Object.entries(ownerOnly)) {
      await reverts(pool.write[name](args, { account: manager }), "OwnableUnauthorizedAccount");
    }
    const managerOnly = {
      replaceCollection: [nft.address, nft.address],
      removeCollection: [nft.address],
      addCollection: [nft.address],
      setAllowedContracts: [[nft.address]],
      setUnbondingPeriod: [1n],
      setLockPeriod: [1n],
      setEpochLength: [1n],
    };
    for (const [name, args] of Object.entries(managerOnly)) {
      await reverts(pool.write[name](args, { account: stranger }), "NotPoolManager");
      await pool.write[name](args, { account: manager });
    }
    await pool.write.setManager([manager, false]);
    await reverts(pool.write.setLockPeriod([0n], { account: manager }), "NotPoolManager");
  });
});
