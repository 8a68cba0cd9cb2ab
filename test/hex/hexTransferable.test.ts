import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { getAddress, maxUint256, parseEventLogs, zeroAddress } from "viem";

import { readCard } from "../backed/readCard";
import { createChain, DAY, reverts } from "../support/chain";
import { createDice } from "../support/dice";

const chain = await createChain();
const [owner, ...people] = chain.wallets
  .slice(0, 4)
  .map(({ account }) => getAddress(account.address));
const [alice, bob, carol] = people;
const FULL = 2n ** 64n;
const ONE_PERCENT = FULL / 100n;
const HEX = 10n ** 8n;

/** Everyone holds 800 HEX, and has approved the contract. */
async function setUp(name, decimals = 8, fee = ONE_PERCENT) {
  const hex = await chain.viem.deployContract(name, [decimals]);
  const stakes = await chain.viem.deployContract("HexTransferable", [hex.address, owner, fee]);
  for (const account of people) {
    if (name === "HexMock") for (let i = 0; i < 8; i++) await hex.write.mint({ account });
    else await hex.write.mint([account, 800n * 10n ** BigInt(decimals)]);
    await hex.write.approve([stakes.address, maxUint256], { account });
  }
  const stake = (amount, days = 10n, account = alice, seen = fee) =>
    stakes.write.stake([amount, days, seen], { account });
  return { hex, stakes, stake };
}

describe("HexTransferable", () => {
  it("stakes 792 of 800 at 1% as token 0, and pays its next owner", async () => {
    const { hex, stakes, stake } = await setUp("HexMock");
    const { timestamp } = await chain.mined(stake(800n * HEX));
    assert.equal(await stakes.read.stakesOpened(), 1n);
    assert.equal(await stakes.read.stakedAmount([0n]), 792n * HEX);
    assert.equal((await hex.read.stakeLists([stakes.address, 0n]))[1], 792n * HEX);
    assert.equal(await stakes.read.collectedFees(), 8n * HEX);
    const { traits } = readCard(await stakes.read.tokenURI([0n]));
    assert.equal(traits.Amount, "792 HEX");
    assert.equal(BigInt(traits.Matures), timestamp - (timestamp % DAY) + 11n * DAY);
    for (const id of ["0x3a3d855f", "0x5a459ed4", "0x780e9d63"]) {
      assert.equal(await stakes.read.supportsInterface([id]), true);
    }

    await stakes.write.transferFrom([alice, bob, 0n], { account: alice });
    await reverts(stakes.write.unstake([0n], { account: alice }), "NotHexStakeOwner");
    await stakes.write.unstake([0n], { account: bob });
    assert.equal(await hex.read.balanceOf([bob]), 800n * HEX + 950_40000000n);
    assert.equal(await stakes.read.stakedAmount([0n]), 0n);
    await reverts(stakes.write.unstake([0n], { account: bob }), "ERC721NonexistentToken");
  });

  it("rounds the fee up, and refuses what HEX cannot stake", async () => {
    const { stakes, stake } = await setUp("PenaltyHex");
    await stake(101n, 5555n);
    assert.equal(await stakes.read.stakedAmount([0n]), 99n);
    await reverts(stake(1n), "HexStakeTooSmall");
    await reverts(stake(2n ** 73n), "HexStakeTooLarge");
    await reverts(stake(HEX, 0n), "HexDaysOutOfRange");
    await reverts(stake(HEX, 5556n), "HexDaysOutOfRange");
    await reverts(
      stakes.write.transferFrom([alice, stakes.address, 0n], { account: alice }),
      "ERC721InvalidReceiver",
    );
  });

  it("cannot be deployed over an address with no code", async () => {
    const deployment = chain.viem.deployContract("HexTransferable", [alice, owner, 0n]);
    await reverts(deployment, "NotACurrency(address)");
  });

  it("refuses a stake once the fee has changed, either way", async () => {
    const { stakes, stake } = await setUp("PenaltyHex");
    for (const newFee of [ONE_PERCENT + 1n, 0n]) {
      const { logs } = await chain.mined(stakes.write.setFee([newFee]));
      assert.deepEqual(parseEventLogs({ abi: stakes.abi, logs })[0].args, { newFee });
      await reverts(stake(HEX), "HexFeeChanged");
    }
  });

  it("stops new stakes at 100%, and takes nothing from open ones", async () => {
    const { hex, stakes, stake } = await setUp("HexMock");
    await stake(800n * HEX, 50n);
    await reverts(stakes.write.setFee([FULL + 1n]), "HexFeeTooHigh");
    await stakes.write.setFee([FULL]);
    await reverts(stake(HEX, 1n, bob, FULL), "HexStakingClosed");
    await stakes.write.unstake([0n], { account: alice });
    assert.equal(await hex.read.balanceOf([alice]), 1584n * HEX);
  });

  it("lets the contract's owner reach the fees and nothing else", async () => {
    const { hex, stakes, stake } = await setUp("PenaltyHex");
    await stake(100n * HEX);
    await hex.write.transfer([stakes.address, 5n], { account: bob });
    await reverts(stakes.write.setFee([0n], { account: bob }), "OwnableUnauthorizedAccount");
    await reverts(stakes.write.withdrawFees([bob], { account: bob }), "OwnableUnauthorizedAccount");
    await reverts(stakes.write.unstake([0n]), "NotHexStakeOwner");
    await stakes.write.withdrawFees([owner]);
    await stakes.write.withdrawFees([owner]);
    assert.equal(await hex.read.balanceOf([owner]), HEX);
  });

  it("keeps a stake open if it would return less than its owner saw", async () => {
    const { hex, stakes, stake } = await setUp("PenaltyHex");
    await stake(100n * HEX);
    await hex.write.setReturn([900_001, 40n]);
    const end = (to, minimum) => stakes.write.unstakeTo([0n, to, minimum], { account: alice });
    await reverts(end(carol, 41n), "HexProceedsTooLow");
    await reverts(end(zeroAddress, 40n), "InvalidRecipient");
    await end(carol, 40n);
    assert.equal(await hex.read.balanceOf([carol]), 800n * HEX + 40n);
  });

  it("is not confused by a stake in its list that it did not open", async () => {
    const { hex, stakes, stake } = await setUp("PenaltyHex");
    await stake(HEX);
    await stake(HEX);
    await hex.write.plant([stakes.address]);
    await stakes.write.unstake([1n], { account: alice });
    await stakes.write.unstake([0n], { account: alice });
    assert.equal(await hex.read.stakeCount([stakes.address]), 1n);
  });
});

describe("HexTransferable: many stakes", () => {
  async function walk(name, decimals) {
    const { below, pick } = createDice(`${name}${decimals}`);
    // A power of two, so that the expected fee is a plain division.
    const { hex, stakes, stake } = await setUp(name, decimals, FULL / 64n);
    const open = [];
    let [opened, fees] = [0n, 0n];

    async function start() {
      const [account, days] = [pick(people), 1n + below(400)];
      const total = 1000n + below(30n * 10n ** BigInt(decimals));
      await stake(total, days, account);
      const kept = (total + 63n) / 64n;
      const principal = total - kept;
      let returns = principal + (principal * days) / 50n;
      if (name === "PenaltyHex") {
        returns = opened % 5n === 2n ? 0n : below(principal * 2n);
        await hex.write.setReturn([900_001 + Number(opened), returns]);
      }
      const holder = pick(people);
      await stakes.write.transferFrom([account, holder, opened], { account });
      open.push({ id: opened++, holder, returns, principal });
      fees += kept;
    }

    async function end() {
      const [{ id, holder, returns, principal }] = open.splice(Number(below(open.length)), 1);
      assert.equal(await stakes.read.stakedAmount([id]), principal);
      const before = await hex.read.balanceOf([holder]);
      await stakes.write.unstake([id], { account: holder });
      assert.equal(await hex.read.balanceOf([holder]), before + returns);
    }

    while (opened < 24n || open.length > 0) {
      await (opened < 8n || (opened < 24n && (!open.length || below(2))) ? start() : end());
      assert.equal(await hex.read.balanceOf([stakes.address]), fees);
      assert.equal(await hex.read.stakeCount([stakes.address]), BigInt(open.length));
    }
    await stakes.write.withdrawFees([owner]);
    assert.equal(await hex.read.balanceOf([owner]), fees);
  }

  for (const name of ["HexMock", "PenaltyHex"]) {
    for (const decimals of [8, 18]) {
      it(`pays each owner their own proceeds in any order, apart from fees (${name}, ${decimals} decimals)`, () =>
        walk(name, decimals));
    }
  }
});

describe("HexMock", () => {
  it("moves the last stake into an ended one's place, and refuses a stale index", async () => {
    const hex = await chain.viem.deployContract("HexMock", [18]);
    await hex.write.mint();
    assert.equal(await hex.read.balanceOf([owner]), 100n * 10n ** 18n);
    await hex.write.stakeStart([100n, 1n]);
    await hex.write.stake([200n, 2n]);
    await hex.write.stake([300n, 3n]);
    await hex.write.stakeEnd([0n, 1]);
    assert.deepEqual((await hex.read.stakeLists([owner, 0n])).slice(0, 2), [3, 300n]);
    await reverts(hex.write.stakeEnd([2n, 3]), "HexIndexIsStale");
    await reverts(hex.write.stakeEnd([0n, 1]), "HexIndexIsStale");
    await reverts(hex.write.stake([1n, 5556n]), "HexDaysOutOfRange");
    await reverts(hex.write.stake([0n, 1n]), "HexStakeTooSmall");
    await reverts(hex.write.stake([2n ** 72n, 1n]), "HexStakeTooLarge");
    await reverts(chain.viem.deployContract("HexMock", [6]), "HexDecimalsUnsupported(uint8)");
  });
});
