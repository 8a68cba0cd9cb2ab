import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { BLANK_POOL, readPoolDraft, readRewardRate } from "@/lib/staking/poolDraft";
import { getRewardCurve } from "@/lib/staking/rewardCurve";

const NFT = "0x00000000000000000000000000000000000000A1";
const USD = { address: "0x0000000000000000000000000000000000000002", symbol: "USD", decimals: 6 };

describe("the form for a new pool", () => {
  const daily = (reward, currency = USD) =>
    readRewardRate({ reward, rewardPeriod: 86_400 }, currency);

  it("turns a day's reward into a rate, and never pays less than was typed", () => {
    assert.deepEqual(daily("8.64"), { rate: 100n, isRounded: false });
    assert.deepEqual(daily("10"), { rate: 116n, isRounded: true });
  });

  it("refuses a reward that rounding would change by over 1%, and names the nearest", () => {
    assert.match(daily("1").problem, /nearest is 0\.9504 or 1\.0368 USD a day/);
    assert.match(daily("1", { symbol: "PT", decimals: 0 }).problem, /nearest is 86,400 PT a day/);
  });

  it("names what is wrong", () => {
    const good = { ...BLANK_POOL, collections: [NFT.toLowerCase(), " "], reward: "8.64" };
    assert.equal(readPoolDraft(good, USD).terms.collections.length, 1);
    for (const [changes, problem] of [
      [{ name: "é".repeat(33) }, /Shorten the name/],
      [{ collections: [""] }, /Enter a collection/],
      [{ collections: ["0x12"] }, /collection's address/],
      [{ collections: [NFT.toLowerCase(), ` ${NFT.toLowerCase()}`] }, /each collection once/],
      [{ reward: "" }, /Enter a reward/],
      [{ reward: "0" }, /Correct the reward/],
      [{ reward: "9".repeat(40) }, /Correct the reward/],
      [{ minStakingTime: undefined }, /minimum staking time/],
      [{ lockPeriod: "1.5" }, /lock in epochs/],
      [{ lockPeriod: "1461" }, /4 years 1 day, and the limit is 4 years/],
    ]) {
      assert.match(readPoolDraft({ ...good, ...changes }, USD).problem, problem);
    }
  });
});

describe("a staker's chart", () => {
  const event = (kind, time, accountStaked, accountClaimed) => ({
    kind,
    time,
    accountStaked,
    accountClaimed,
  });

  it("follows 3 a second for each NFT through stakes and claims", () => {
    const events = [
      event("funded", 1n, 0, 0n),
      event("staked", 10n, 1, 0n),
      event("staked", 20n, 3, 0n),
      event("rewardsClaimed", 30n, 3, 120n),
      event("unstaked", 40n, 0, 120n),
    ];
    assert.deepEqual(
      getRewardCurve(events, { time: 100n, earned: 90n }).map(({ time, value }) => [time, value]),
      [
        [10n, 0n],
        [20n, 30n],
        [30n, 120n],
        [40n, 210n],
        [100n, 210n],
      ],
    );
  });

  it("is empty for someone who has only funded the pool", () => {
    assert.deepEqual(getRewardCurve([event("funded", 1n, 0, 0n)], { time: 9n, earned: 0n }), []);
  });
});
