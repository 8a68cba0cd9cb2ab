import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { DAY, HOUR, reverts } from "../support/chain";
import { eventNames, RATE, setUpStaking } from "./setup";

const { chain, openPool, owner, alice, bob, stranger } = await setUpStaking();

for (const collection of ["PlainNft", "DemoNFT"]) {
  for (const token of [null, "OddToken"]) {
    const kind = collection === "DemoNFT" ? "ERC721A" : "OpenZeppelin";
    const open = (options = {}) => openPool({ collection, token, ...options });

    describe(`an ${kind} collection with ${token ? "ERC-20" : "ETH"} rewards`, () => {
      it("holds, unbonds and pays exactly rate × seconds", async () => {
        const p = await open({ minStakingTime: DAY, unbondingPeriod: HOUR });
        const { ids, since } = await p.enter(alice, 3);
        assert.equal(await p.nft.read.ownerOf([ids[2]]), p.pool.address);

        await chain.at(since + 100n);
        assert.equal(await p.gain(alice, () => p.claimRewards(alice)), 3n * 100n * RATE);
        await reverts(p.claim(alice, ids), "NotUnstaked");
        await chain.at(since + DAY - 1n);
        await reverts(p.unstake(alice, ids), `StillLocked`);
        await chain.at(since + DAY);
        await p.unstake(alice, ids);
        assert.equal(await p.pool.read.stakedCount([alice]), 0n);

        await reverts(p.unstake(alice, ids), "AlreadyUnstaked");
        await chain.mineAt(since + DAY + HOUR - 2n);
        assert.deepEqual(await p.position(ids[1]), {
          owner: alice,
          collection: p.nft.address,
          id: ids[1],
          stakedAt: since,
          unlockAt: since + DAY,
          unbondingPeriod: HOUR,
          unstakedAt: since + DAY,
          releaseAt: since + DAY + HOUR,
          rewardPerSecond: RATE,
          accrued: DAY * RATE,
        });
        await chain.at(since + DAY + HOUR - 1n);
        await reverts(p.claim(alice, ids), "StillUnbonding");
        await chain.at(since + DAY + HOUR);
        assert.equal(await p.gain(alice, () => p.claim(alice, ids)), 3n * (DAY - 100n) * RATE);
        assert.equal(await p.nft.read.balanceOf([alice]), 3n);
        assert.equal(await p.pool.read.stakingTime([alice]), 3n * DAY);
        await reverts(p.claim(alice, ids), "NotStaker");
      });

      it("tracks a second NFT of the same account, and returns both", async () => {
        const p = await open();
        const first = await p.enter(alice);
        const second = await p.enter(alice);
        assert.equal(await p.pool.read.stakedCount([alice]), 2n);

        const end = second.since + 50n;
        await chain.at(end);
        assert.equal(
          await p.gain(alice, () => p.unstake(alice, [...second.ids, ...first.ids])),
          0n,
        );
        assert.equal(await p.nft.read.balanceOf([alice]), 2n);
        assert.equal(await p.pool.read.earned([alice]), (end - first.since + 50n) * RATE);
      });

      it("counts rewards that come by plain transfer, from the next update", async () => {
        const p = await open({ funds: 0n });
        const { since } = await p.enter(alice);
        await chain.at(since + 50n);
        if (token) await p.token.write.transfer([p.pool.address, 100n * RATE]);
        // ETH can arrive without a call too, from a block reward or a self-destruct.
        else await chain.testClient.setBalance({ address: p.pool.address, value: 100n * RATE });
        await chain.mineAt(since + 60n);
        assert.deepEqual(await p.pool.read.rewardFunds(), [0n, 100n * RATE, 100n * RATE]);

        await chain.at(since + 70n);
        await p.pool.write.update({ account: stranger });
        assert.equal(await p.pool.read.fundsRunOutAt(), since + 170n);
        await chain.at(since + 100n);
        assert.equal(await p.gain(alice, () => p.claimRewards(alice)), 30n * RATE);
      });

      it("returns the NFT from an empty pool", async () => {
        const p = await open({ funds: 0n, unbondingPeriod: 5n });
        const { ids } = await p.enter(alice);
        await chain.at((await p.unstake(alice, ids)).timestamp + 5n);
        assert.equal(await p.gain(alice, () => p.claim(alice, ids)), 0n);
        assert.equal(await p.nft.read.ownerOf(ids), alice);
      });

      it("keeps a staker's dates when the lock, the unbonding and the epoch length go up", async () => {
        const p = await open({ lockPeriod: 2n, epochLength: 100n, unbondingPeriod: 30n });
        const { ids, since } = await p.enter(alice);
        await p.pool.write.setLockPeriod([50n]);
        await p.pool.write.setUnbondingPeriod([90n * DAY]);
        await p.pool.write.setEpochLength([DAY]);

        await chain.at(since + 200n);
        await p.unstake(alice, ids);
        await chain.at(since + 230n);
        await p.claim(alice, ids);
        assert.equal(await p.nft.read.ownerOf(ids), alice);
        assert.equal(await p.pool.read.holdPeriod(), 50n * DAY);
      });

      it("stops rewards on closing, keeps earned ones owed and lifts every wait", async () => {
        const p = await open({ funds: 10_000n * RATE, minStakingTime: 10n, unbondingPeriod: DAY });
        const early = await p.enter(bob);
        await chain.at(early.since + 10n);
        await p.unstake(bob, early.ids);
        await p.pool.write.setLockPeriod([1_000n]);
        const { ids, since } = await p.enter(alice, 2);
        await reverts(p.pool.write.withdrawUnearned([owner]), "PoolStillOpen");

        await chain.at(since + 40n);
        await p.pool.write.close();
        await chain.at(since + 500n);
        const withdraw = () => chain.mined(p.pool.write.withdrawUnearned([owner]));
        assert.equal(await p.gain(owner, withdraw), (10_000n - 10n - 80n) * RATE);
        assert.equal(await p.gain(owner, withdraw), 0n);

        assert.equal(await p.gain(bob, () => p.claim(bob, early.ids)), 10n * RATE);
        await p.unstake(alice, ids);
        assert.equal(await p.nft.read.balanceOf([alice]), 2n);
        assert.equal(await p.gain(alice, () => p.claimRewards(alice)), 80n * RATE);
        assert.equal(await chain.balance(p.currency, p.pool.address), 0n);
        await reverts(p.stake(alice, ids), "PoolClosed");
        await reverts(p.fund(1n), "PoolClosed");
        await reverts(p.pool.write.close(), "PoolClosed");
      });

      if (!token) return;
      it("returns the NFT while the reward token is paused, and pays later", async () => {
        const p = await open({ unbondingPeriod: 5n });
        const { ids, since } = await p.enter(alice);
        await p.token.write.setPaused([true]);
        await chain.at(since + 20n);
        await p.unstake(alice, ids);
        await chain.at(since + 25n);
        assert.deepEqual(eventNames(p.pool, await p.claim(alice, ids)), [
          "Claimed",
          "RewardsDeferred",
        ]);
        assert.equal(await p.nft.read.ownerOf(ids), alice);
        await reverts(p.claimRewards(alice), "PaymentRefused");

        await p.token.write.setPaused([false]);
        assert.equal(await p.gain(alice, () => p.claimRewards(alice)), 20n * RATE);
      });
    });
  }
}
