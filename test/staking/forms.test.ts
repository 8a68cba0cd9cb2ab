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

  const draw = (events, now) =>
    getRewardCurve(events, { time: 100n, rewardPerSecond: 3n, isPaying: true, refills: [], ...now })
      .map(({ time, value }) => `${time}:${value}`)
      .join(" ");

  it("follows 3 a second for each NFT through stakes and claims", () => {
    const events = [
      event("funded", 1n, 0, 0n),
      event("staked", 10n, 1, 0n),
      event("staked", 20n, 3, 0n),
      event("rewardsClaimed", 30n, 3, 120n),
      event("unstaked", 40n, 0, 120n),
    ];
    assert.equal(draw(events, { earned: 90n, refills: [1n] }), "10:0 20:30 30:120 40:210 100:210");
  });

  const staked = event("staked", 10n, 2, 0n);

  it("is flat from when the pool ran dry, claimed since or not", () => {
    const dry = { isPaying: false, refills: [1n, 15n] };
    assert.equal(draw([staked], { ...dry, earned: 120n }), "10:0 30:120 100:120");
    const claimed = event("rewardsClaimed", 80n, 2, 120n);
    assert.equal(draw([staked, claimed], { ...dry, earned: 0n }), "10:0 30:120 80:120 100:120");
  });

  it("climbs again from the refill that ended a pause", () => {
    const refilled = { earned: 120n + 180n, refills: [1n, 15n, 70n, 90n] };
    assert.equal(draw([staked], refilled), "10:0 30:120 70:120 100:300");
  });

  it("is empty for someone who has only funded the pool", () => {
    assert.equal(draw([event("funded", 1n, 0, 0n)], { earned: 0n }), "");
  });
});
