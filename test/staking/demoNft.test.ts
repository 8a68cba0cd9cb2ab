import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { parseEther, toHex } from "viem";

import { reverts } from "../support/chain";
import { ETH, setUpStaking } from "./setup";

const { chain, deploy, alice, bob } = await setUpStaking();
const decode = (uri) => Buffer.from(uri.split(",")[1], "base64").toString();

describe("DemoNFT", () => {
  it("sells up to 10 a call at its rate, and pays its owner", async () => {
    const nft = await deploy("DemoNFT");
    const mint = (count, ether) =>
      nft.write.mint([count], { account: alice, value: parseEther(ether) });
    await reverts(mint(2n, "0.01"), "WrongValue");
    await reverts(mint(2n, "0.03"), "WrongValue");
    await reverts(mint(11n, "0.11"), "MintTooLarge");
    await reverts(mint(0n, "0"), "MintZeroQuantity");
    await mint(10n, "0.1");
    assert.equal(await nft.read.balanceOf([alice]), 10n);

    await reverts(nft.write.withdraw([bob], { account: bob }), "OwnableUnauthorizedAccount");
    const before = await chain.balance(ETH, bob);
    await nft.write.withdraw([bob]);
    assert.equal(await chain.balance(ETH, bob), before + parseEther("0.1"));
  });

  it("stops at 10,000", async () => {
    const nft = await deploy("DemoNFT");
    // ERC721A keeps the next id in its first slot.
    const value = toHex(9_998, { size: 32 });
    await chain.testClient.setStorageAt({ address: nft.address, index: 0, value });
    await reverts(nft.write.mint([3n], { value: parseEther("0.03") }), "NotEnoughLeft");
    await nft.write.mint([2n], { value: parseEther("0.02") });
    assert.equal(await nft.read.totalSupply(), 10_000n);
  });

  it("draws a different picture for each id", async () => {
    const nft = await deploy("DemoNFT");
    await nft.write.mint([2n], { value: parseEther("0.02") });
    const [first, second] = await Promise.all(
      [0n, 1n].map(async (id) => JSON.parse(decode(await nft.read.tokenURI([id])))),
    );
    assert.equal(second.name, "Demo Key #1");
    assert.match(decode(first.image), /^<svg .*<\/svg>$/);
    assert.notEqual(first.image, second.image);
    await reverts(nft.read.tokenURI([2n]), "URIQueryForNonexistentToken");
  });
});
