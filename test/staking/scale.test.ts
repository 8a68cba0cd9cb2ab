import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { DAY, HOUR } from "../support/chain";
import { setUpStaking } from "./setup";

const { chain, deploy, openPool, alice, bob } = await setUpStaking();

describe("a pool's costs", () => {
  it("are the same with 1,000 stakers as with 10", async () => {
    const p = await openPool({ token: "PlainToken", minStakingTime: DAY, unbondingPeriod: HOUR });
    const crowd = await deploy("StakingCrowd");
    const join = (count) =>
      crowd.write.join([p.nft.address, p.pool.address, count], { gas: 16_000_000n });
    // Minted first, so that both ids take the same bytes of calldata.
    const [early, late] = [await p.give(alice), await p.give(bob)];

    async function measure(account, ids) {
      const stake = await p.stake(account, ids);
      await chain.at(stake.timestamp + DAY);
      const claimRewards = await p.claimRewards(account);
      await chain.at(stake.timestamp + 2n * DAY);
      const unstake = await p.unstake(account, ids);
      await chain.at(unstake.timestamp + HOUR);
      const claim = await p.claim(account, ids);
      return [stake, claimRewards, unstake, claim].map(({ gasUsed }) => gasUsed);
    }

    await join(10n);
    const withTen = await measure(alice, early);
    for (let batch = 0; batch < 15; batch++) await join(66n);
    assert.equal(await p.pool.read.totalStaked(), 1_000n);
    assert.deepEqual(await measure(bob, late), withTen);
  });
});
