import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { maxUint256 } from "viem";

import { DAY, reverts } from "../support/chain";
import { RATE, setUpStaking } from "./setup";

const { chain, openPool, alice, bob, carol } = await setUpStaking();

describe("pool rewards", () => {
  it("pause when funds run out, and a top-up never pays for the pause", async () => {
    const p = await openPool({ funds: 101n * RATE + 3n });
    assert.equal(await p.pool.read.fundsRunOutAt(), maxUint256);
    const { ids, since } = await p.enter(alice, 2);
    assert.equal(await p.pool.read.fundsRunOutAt(), since + 50n);

    await chain.mineAt(since + 300n);
    assert.deepEqual(await p.pool.read.rewardFunds(), [100n * RATE, RATE + 3n, 0n]);
    assert.equal((await p.position(ids[0])).accrued, 50n * RATE);
    const late = await p.enter(bob);

    await chain.at(since + 1_000n);
    await p.fund(299n * RATE);
    assert.equal(await p.pool.read.fundsRunOutAt(), since + 1_100n);
    await chain.mineAt(since + 1_040n);
    assert.equal(await p.pool.read.earned([alice]), 2n * 90n * RATE);
    assert.equal(await p.pool.read.earned([bob]), 40n * RATE);
    assert.equal((await p.position(ids[0])).accrued, 90n * RATE);
    assert.equal((await p.position(late.ids[0])).accrued, 40n * RATE);
    assert.equal(await p.pool.read.stakingTime([alice]), 2n * 1_040n);
  });

  it("come to the same total whether claimed often or once", async () => {
    const totals = [];
    for (const seconds of [[1n, 2n, 19n, 33n, 34n, 60n, 500n], [500n]]) {
      const p = await openPool({ funds: 100n * RATE + 5n });
      const { since } = await p.enter(alice, 3);
      for (const second of seconds) {
        await chain.at(since + second);
        await p.claimRewards(alice);
      }
      totals.push(await chain.balance(p.currency, alice));
    }
    assert.deepEqual(totals, [99n * RATE, 99n * RATE]);
  });

  it("start at once when ETH is sent to the pool", async () => {
    const p = await openPool({ token: null, funds: 0n });
    await p.enter(alice);
    const { timestamp } = await chain.mined(
      chain.wallets[5].sendTransaction({ to: p.pool.address, value: 10n * RATE }),
    );
    assert.equal(await p.pool.read.fundsRunOutAt(), timestamp + 10n);
  });

  it("refuse the wrong amount of ETH, and a token that delivers less", async () => {
    const inEth = await openPool({ token: null });
    await reverts(inEth.pool.write.fund([5n], { value: 4n }), "WrongValue");
    const p = await openPool();
    await reverts(
      chain.wallets[0].sendTransaction({ to: p.pool.address, value: 1n }),
      "WrongValue",
    );
    await p.token.write.setFee([100n]);
    await reverts(p.fund(1_000n), "TokenDeliveredLess");
  });

  it("work in a token that returns nothing", async () => {
    const p = await openPool({ token: "TetherLikeToken" });
    await chain.at((await p.enter(alice)).since + 9n);
    assert.equal(await p.gain(alice, () => p.claimRewards(alice)), 9n * RATE);
  });

  it("stay exact at the largest rate, and with far more funds than can ever be earned", async () => {
    for (const rewardPerSecond of [1n, 2n ** 96n - 1n]) {
      const p = await openPool({ rewardPerSecond, funds: 10n ** 49n });
      await chain.at((await p.enter(alice, 5)).since + 3_650n * DAY);
      const paid = await p.gain(alice, () => p.claimRewards(alice));
      assert.equal(paid, 5n * 3_650n * DAY * rewardPerSecond);
    }
  });

  it("go to another address for a staker whom the token blocks", async () => {
    const p = await openPool();
    const { since } = await p.enter(alice);
    await p.token.write.setBlocked([alice, true]);
    await reverts(p.claimRewards(alice), "PaymentRefused");
    await chain.at(since + 30n);
    await p.pool.write.claimRewardsTo([carol], { account: alice });
    assert.equal(await chain.balance(p.currency, carol), 30n * RATE);
  });

  it("are never left behind by a claim that was given too little gas", async () => {
    const p = await openPool({ unbondingPeriod: 1n });
    const { ids, since } = await p.enter(alice);
    const { timestamp } = await p.unstake(alice, ids);
    await chain.mineAt(timestamp + 1n);
    const args = [p.nft.address, ids];
    const gas = await p.pool.estimateGas.claim(args, { account: alice });
    for (let less = gas - 30_000n; less < gas - 3_000n; less += 500n) {
      await assert.rejects(p.pool.simulate.claim(args, { account: alice, gas: less }));
    }
    await p.pool.write.claim(args, { account: alice, gas });
    assert.equal(await chain.balance(p.currency, alice), (timestamp - since) * RATE);
  });
});
