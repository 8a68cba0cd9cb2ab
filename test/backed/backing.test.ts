import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { getAddress, parseEther, toFunctionSelector } from "viem";

import { DAY, reverts } from "../support/chain";
import { ETH, setUpBacked } from "./setup";

const { chain, nft, usd, deployToken, mint, grant, calldata, sponsor, buyer, pupil, stranger } =
  await setUpBacked();

describe("BackedNFT: minting", () => {
  it("numbers tokens from 1, and records what was given", async () => {
    const id = await mint({ to: buyer, currency: usd.address, amount: 7n, limit: 2, uri: "a:b" });
    assert.equal(id, 1n);
    assert.equal(await nft.read.ownerOf([id]), buyer);
    assert.equal(await nft.read.stakedCurrency([id]), getAddress(usd.address));
    assert.deepEqual(await nft.read.getBacking([id]), {
      currency: getAddress(usd.address),
      unlockTime: 0,
      transferableAt: 0,
      accessorLimit: 2,
      amount: 7n,
      uri: "a:b",
    });
  });

  it("answers both ERC-4353 ids, and 0 for an unknown token", async () => {
    assert.equal(toFunctionSelector("stakedAmount(uint256)"), "0x5a459ed4");
    for (const id of ["0x3a3d855f", "0x5a459ed4", "0x80ac58cd", "0x780e9d63", "0x49064906"]) {
      assert.equal(await nft.read.supportsInterface([id]), true, id);
    }
    assert.equal(await nft.read.supportsInterface(["0xffffffff"]), false);
    assert.equal(await nft.read.stakedAmount([999n]), 0n);
    await reverts(nft.read.stakedCurrency([999n]), "ERC721NonexistentToken");
  });

  it("takes exactly the amount, or nothing", async () => {
    const send = (currency, value) =>
      nft.write.mintWithStake([sponsor, currency, 10n, 0, 0, "", []], { value });
    await reverts(send(ETH, 9n), "WrongValue");
    await reverts(send(ETH, 11n), "WrongValue");
    await reverts(send(usd.address, 10n), "WrongValue");
    await reverts(send(stranger, 0n), "NotACurrency");
    const { address: noToken } = await chain.viem.deployContract("OneTimeModel");
    await reverts(send(noToken, 0n), "NotACurrency");
    await reverts(send(nft.address, 0n), "NotACurrency");
  });

  it("refuses a token that delivers less than was sent", async () => {
    const id = await mint({ currency: usd.address });
    await usd.write.setFee([100n]);
    await reverts(mint({ currency: usd.address }), "TokenDeliveredLess");
    await reverts(nft.write.topUp([id, 1000n, ETH]), "TokenDeliveredLess");
    await usd.write.setFee([0n]);
  });

  it("refuses what would lose the money: a lock of centuries, or an owner that cannot burn", async () => {
    const century = Number((await chain.now()) + 36_526n * DAY);
    await reverts(mint({ unlockTime: century }), "UnlockTooLate");
    await reverts(mint({ uri: "x".repeat(2049) }), "BackedUriTooLong");
    for (const to of [ETH, nft.address, usd.address]) {
      await reverts(mint({ to }), "ERC721InvalidReceiver");
    }
    const id = await mint();
    await reverts(nft.write.transferFrom([sponsor, nft.address, id]), "ERC721InvalidReceiver");
  });
});

describe("BackedNFT: top-ups", () => {
  it("takes them from anyone, and credits the owner", async () => {
    const id = await mint({ to: pupil, amount: 100n });
    await nft.write.topUp([id, 23n, pupil], { account: stranger, value: 23n });
    assert.equal(await nft.read.stakedAmount([id]), 123n);
    assert.equal(await nft.read.backingOf([pupil, ETH]), 123n);
    await reverts(nft.write.topUp([id, 0n, ETH]), "BackingAmountIsZero");
  });

  it("refuses a top-up that a sale or a burn got ahead of", async () => {
    const id = await mint();
    await nft.write.transferFrom([sponsor, buyer, id]);
    await reverts(nft.write.topUp([id, 5n, sponsor], { value: 5n }), "BackedOwnerChanged");
    await nft.write.burn([id], { account: buyer });
    await reverts(nft.write.topUp([id, 5n, ETH], { value: 5n }), "ERC721NonexistentToken");
  });

  it("credits the right owner when the currency moves the NFT in mid-payment", async () => {
    const token = await deployToken("OddToken", ["HOOK", 18]);
    const id = await mint({ currency: token.address, amount: 100n });
    await nft.write.approve([token.address, id]);
    await token.write.setHook([nft.address, calldata("transferFrom", [sponsor, buyer, id])]);
    await nft.write.topUp([id, 5n, ETH]);
    assert.equal(await nft.read.backingOf([sponsor, token.address]), 0n);
    assert.equal(await nft.read.backingOf([buyer, token.address]), 105n);
  });

  it("does not count a payment twice when the currency re-enters", async () => {
    const id = await mint({ currency: usd.address });
    await usd.write.setHook([nft.address, calldata("topUp", [id, 5n, ETH])]);
    await reverts(nft.write.topUp([id, 5n, ETH]), "ReentrancyGuardReentrantCall");
    await usd.write.setHook([ETH, "0x"]);
  });
});

describe("BackedNFT: burning", () => {
  it("pays the current owner, once, and then reads 0", async () => {
    const id = await mint({ amount: parseEther("1.5") });
    await nft.write.transferFrom([sponsor, buyer, id]);
    await reverts(nft.write.burn([id]), "NotBackedOwner");

    const before = await chain.balance(ETH, buyer);
    const { fee } = await chain.mined(nft.write.burn([id], { account: buyer }));
    assert.equal(await chain.balance(ETH, buyer), before + parseEther("1.5") - fee);
    assert.equal(await nft.read.stakedAmount([id]), 0n);
    await reverts(nft.write.burn([id], { account: buyer }), "ERC721NonexistentToken");
  });

  it("gives an approved operator no say over the money", async () => {
    const id = await mint({ limit: 1 });
    await nft.write.approve([stranger, id]);
    await reverts(nft.write.burnTo([id, stranger], { account: stranger }), "NotBackedOwner");
    await reverts(grant(id, stranger, {}, stranger), "NotBackedOwner");
  });

  it("waits for the unlock date to the second, but lets the token move", async () => {
    const unlock = (await chain.now()) + DAY;
    const id = await mint({ unlockTime: Number(unlock) });
    await nft.write.transferFrom([sponsor, buyer, id]);
    await chain.at(unlock - 1n);
    await reverts(nft.write.burn([id], { account: buyer }), "BurnTooEarly");
    await chain.at(unlock);
    await nft.write.burn([id], { account: buyer });
  });

  it("lets an owner who refuses ETH burn to another address", async () => {
    const puppet = await chain.viem.deployContract("Puppet");
    await puppet.write.setRefusesEth([true]);
    const id = await mint({ to: puppet.address });
    await reverts(
      puppet.write.run([nft.address, calldata("burn", [id])]),
      "PaymentRefused(address,address,uint256)",
    );
    const before = await chain.balance(ETH, stranger);
    await puppet.write.run([nft.address, calldata("burnTo", [id, stranger])]);
    assert.equal(await chain.balance(ETH, stranger), before + 1000n);
  });

  it("lets an owner whom the currency blocks burn to another address", async () => {
    const id = await mint({ to: buyer, currency: usd.address });
    await usd.write.setBlocked([buyer, true]);
    await reverts(nft.write.burn([id], { account: buyer }), "PaymentRefused");
    await reverts(nft.write.burnTo([id, ETH], { account: buyer }), "InvalidRecipient");
    const before = await usd.read.balanceOf([stranger]);
    await nft.write.burnTo([id, stranger], { account: buyer });
    assert.equal(await usd.read.balanceOf([stranger]), before + 1000n);
  });

  it("keeps the token and its money while the currency is paused", async () => {
    const id = await mint({ currency: usd.address });
    await usd.write.setPaused([true]);
    await reverts(nft.write.burn([id]), "PaymentRefused");
    await usd.write.setPaused([false]);
    const before = await usd.read.balanceOf([sponsor]);
    await nft.write.burn([id]);
    assert.equal(await usd.read.balanceOf([sponsor]), before + 1000n);
  });

  it("pays a re-entering owner once", async () => {
    const puppet = await chain.viem.deployContract("Puppet");
    const id = await mint({ to: puppet.address });
    await puppet.write.setHook([nft.address, calldata("burn", [id])]);
    await puppet.write.run([nft.address, calldata("burn", [id])]);
    assert.equal(await puppet.read.reentered(), false);
    assert.equal(await chain.balance(ETH, puppet.address), 1000n);
  });
});
