import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { maxUint256, parseEventLogs, toFunctionSelector, toHex } from "viem";

import { DAY, HOUR, reverts } from "../support/chain";
import { ETH, setUpBacked } from "./setup";

const world = await setUpBacked();
const { chain, nft, usd, mint, grant, draw, calldata } = world;
const { sponsor, buyer, pupil, school, stranger } = world;
const MONTH = 30n * DAY;

async function shared(permission = {}, token = {}) {
  const id = await mint({ limit: 2, ...token });
  const { timestamp } = await chain.mined(grant(id, pupil, permission));
  return { id, start: timestamp };
}
const state = (id, account = pupil) => nft.read.getAccessor([id, account]);

describe("BackedNFT: accessors", () => {
  it("are refused on a locked token", async () => {
    const id = await mint();
    await reverts(grant(id, sponsor), "TokenIsLocked");
    await reverts(draw(id, 1n, { account: sponsor }), "NotAnAccessor");
  });

  it("keep to the limit, and free a place when one goes", async () => {
    const { id } = await shared();
    await grant(id, school);
    await reverts(grant(id, buyer), "TooManyAccessors");
    await reverts(nft.write.removeAccessor([id, pupil], { account: school }), "NotBackedOwner");
    await nft.write.removeAccessor([id, pupil]);
    await reverts(draw(id, 1n), "NotAnAccessor");
    await reverts(nft.write.removeAccessor([id, pupil]), "NotAnAccessor");

    await grant(id, buyer);
    const accounts = (await nft.read.getAccessors([id])).map(({ account }) => account);
    assert.deepEqual(accounts, [school, buyer]);
    await nft.write.removeAccessor([id, school], { account: school });
    assert.equal(await nft.read.accessorCount([id]), 1n);
    assert.equal(await nft.read.accessorLimit([id]), 2n);
  });

  it("need a permission that could be used", async () => {
    const id = await mint({ limit: 1 });
    await reverts(grant(id, ETH), "InvalidAccessor");
    await reverts(grant(id, pupil, { allowance: 0n }), "BackingAmountIsZero");
    await reverts(grant(id, pupil, { expiry: Number(await chain.now()) }), "ExpiryInThePast");
    await reverts(grant(id, pupil, { recipient: nft.address }), "InvalidRecipient");
  });

  it("draw without limit when added with no permission, top-ups too", async () => {
    const { id } = await shared({ allowance: 5n, period: Number(DAY), recipient: buyer });
    await nft.write.addAccessor([id, pupil]);
    assert.deepEqual((await state(id)).permission, {
      allowance: maxUint256,
      period: 0,
      expiry: 0,
      recipient: ETH,
    });

    const before = await chain.balance(ETH, school);
    await draw(id, 1000n);
    await nft.write.topUp([id, 700n, sponsor], { value: 700n });
    await draw(id, 700n);
    assert.equal((await chain.balance(ETH, school)) - before, 1700n);
    await nft.write.removeAccessor([id, pupil]);
    await reverts(draw(id, 1n), "NotAnAccessor");
  });

  it("pass the same checks when added with no permission", async () => {
    const id = await mint({ limit: 1 });
    await reverts(nft.write.addAccessor([id, pupil], { account: pupil }), "NotBackedOwner");
    await reverts(nft.write.addAccessor([id, ETH]), "InvalidAccessor");
    await reverts(nft.write.addAccessor([await mint(), pupil]), "TokenIsLocked");
    await nft.write.addAccessor([id, pupil]);
    await reverts(nft.write.addAccessor([id, school]), "TooManyAccessors");
  });

  it("gain nothing by drawing just ahead of a cut", async () => {
    const { id } = await shared({ allowance: 100n, period: Number(MONTH) });
    await draw(id, 100n);
    for (const period of [MONTH, DAY, 0n]) {
      await grant(id, pupil, { allowance: 50n, period: Number(period) });
      await reverts(draw(id, 1n), "DrawExceedsAllowance");
    }
    await grant(id, pupil, { allowance: 130n });
    assert.equal((await state(id)).remaining, 30n);
  });

  it("are cleared by a transfer, and stay so when the token comes back", async () => {
    const { id } = await shared();
    await nft.write.transferFrom([sponsor, buyer, id]);
    await reverts(draw(id, 1n), "NotAnAccessor");
    await nft.write.transferFrom([buyer, sponsor, id], { account: buyer });
    await grant(id, school);
    await reverts(draw(id, 1n), "NotAnAccessor");
    assert.equal((await state(id)).account, ETH);
    assert.equal(await nft.read.accessorCount([id]), 1n);
  });
});

describe("BackedNFT: draws", () => {
  it("keep to a total allowance, however long one waits", async () => {
    const { id, start } = await shared({}, { currency: usd.address });
    const before = await usd.read.balanceOf([school]);
    await draw(id, 20n);
    await draw(id, 30n);
    await chain.mineAt(start + 400n * DAY);
    await reverts(draw(id, 1n), "DrawExceedsAllowance");
    await reverts(draw(id, 0n), "BackingAmountIsZero");
    assert.equal(await usd.read.balanceOf([school]), before + 50n);
    assert.equal(await nft.read.stakedAmount([id]), 950n);
    assert.equal((await state(id)).renewsAt, 0);
  });

  it("renew on the grant's grid, with nothing carried over", async () => {
    const { id, start } = await shared({ period: Number(MONTH) });
    await chain.at(start + 10n * DAY);
    await draw(id, 50n);
    await chain.at(start + MONTH - 1n);
    await reverts(draw(id, 1n), "DrawExceedsAllowance");
    await chain.at(start + MONTH);
    await draw(id, 50n);

    await chain.mineAt(start + 4n * MONTH + DAY);
    const { remaining, renewsAt } = await state(id);
    assert.deepEqual([remaining, BigInt(renewsAt)], [50n, start + 5n * MONTH]);
  });

  it("end at the expiry, and promise no renewal after it", async () => {
    const expiry = (await chain.now()) + DAY;
    const { id } = await shared({ expiry: Number(expiry), period: Number(MONTH) });
    assert.equal((await state(id)).renewsAt, 0);
    await chain.at(expiry - 1n);
    await draw(id, 1n);
    await chain.at(expiry);
    await reverts(draw(id, 1n), "AccessorExpired");
  });

  it("pay only the fixed recipient", async () => {
    const { id } = await shared({ recipient: school });
    await reverts(draw(id, 1n, { recipient: pupil }), "RecipientNotAllowed");
    await draw(id, 1n);
  });

  it("never reach another token's money", async () => {
    await mint({ amount: 5000n });
    const { id } = await shared({ allowance: 5000n });
    await reverts(draw(id, 1001n), "DrawExceedsBacking");
  });

  it("are not held off by the unlock date", async () => {
    const { id } = await shared({}, { unlockTime: Number((await chain.now()) + DAY) });
    await draw(id, 50n);
    assert.equal(await nft.read.stakedAmount([id]), 950n);
  });

  it("block a sale for an hour, to the second", async () => {
    const { id } = await shared({ allowance: 1000n });
    await nft.write.approve([buyer, id]);
    const { timestamp } = await chain.mined(draw(id, 1000n));
    const buy = () => nft.write.safeTransferFrom([sponsor, buyer, id], { account: buyer });
    await reverts(buy(), "TransferOnHold");
    await chain.at(timestamp + HOUR - 1n);
    await reverts(buy(), "TransferOnHold");
    await chain.at(timestamp + HOUR);
    await buy();
  });

  it("never block the burn", async () => {
    const { id } = await shared();
    await draw(id, 1n);
    const before = await chain.balance(ETH, stranger);
    await nft.write.burnTo([id, stranger]);
    assert.equal(await chain.balance(ETH, stranger), before + 999n);
    assert.deepEqual(await nft.read.getAccessors([id]), []);
  });
});

describe("BackedNFT: the draw callback", async () => {
  const receiver = await chain.viem.deployContract("DrawReceiver");
  const recipient = receiver.address;

  it("gets the data once the money has arrived", async () => {
    const { id } = await shared();
    const data = toHex("invoice 7");
    const { logs } = await chain.mined(draw(id, 9n, { recipient, data }));
    assert.deepEqual(parseEventLogs({ abi: receiver.abi, logs })[0].args, {
      tokenId: id,
      accessor: pupil,
      currency: ETH,
      amount: 9n,
      data,
      ethHeld: 9n,
    });
  });

  it("undoes the draw if it fails or answers wrongly", async () => {
    const { id } = await shared();
    for (const mood of [1, 2]) {
      await receiver.write.setMood([mood]);
      await reverts(draw(id, 9n, { recipient }), "DrawCallbackFailed");
    }
    await receiver.write.setMood([0]);
    assert.equal(await nft.read.stakedAmount([id]), 1000n);
  });

  it("is never an arbitrary call", async () => {
    const { id } = await shared({}, { currency: usd.address });
    const held = await usd.read.balanceOf([nft.address]);
    const data = `0xa9059cbb${pupil.slice(2).padStart(64, "0")}${toHex(500n, { size: 32 }).slice(2)}`;
    await draw(id, 1n, { recipient: usd.address, data });
    assert.equal(await usd.read.balanceOf([nft.address]), held - 1n);
  });

  it("cannot draw again, burn or sell the token", async () => {
    const { id } = await shared();
    await grant(id, recipient);
    await nft.write.approve([recipient, id]);
    const attempts = [
      [calldata("useStakedTokens", [id, 1n, school, "0x"]), "ReentrancyGuardReentrantCall()"],
      [calldata("burn", [id]), "ReentrancyGuardReentrantCall()"],
      [calldata("transferFrom", [sponsor, buyer, id]), "TransferOnHold(uint256,uint256)"],
    ];
    for (const [call, error] of attempts) {
      await chain.mineAt((await chain.now()) + HOUR);
      await receiver.write.setHook([nft.address, call]);
      await draw(id, 1n, { recipient });
      assert.equal((await receiver.read.hookResult()).slice(0, 10), toFunctionSelector(error));
    }
    assert.equal(await nft.read.stakedAmount([id]), 997n);
  });

  it("sees the amount as it is after the draw", async () => {
    const { id } = await shared();
    await receiver.write.setHook([nft.address, calldata("stakedAmount", [id])]);
    await draw(id, 40n, { recipient });
    assert.equal(BigInt(await receiver.read.hookResult()), 960n);
  });
});
