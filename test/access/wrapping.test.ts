import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { encodeAbiParameters, toHex } from "viem";

import { parseAccessJson } from "./readJson";
import { DAY, deposit, ETH, oneTime, refused, setUpAccess, stream } from "./setup";

const { chain, registry, open, config, watch, deployToken, deployer, holder, alice, bob, carol } =
  await setUpAccess();
const NON_FUNGIBLE = { settings: { fungibleConnections: false } };

async function approvedNft(name = "PlainNft") {
  const nft = await chain.deploy(name);
  await nft.by(holder).mint(holder, 1n);
  await nft.by(holder).setApprovalForAll(registry.address, true);
  return nft;
}

async function wrapped(terms, { collection, ...options } = {}) {
  const nft = await approvedNft(collection);
  const access = await open(terms, { ...options, wrap: [nft.address, 1n] });
  return { ...access, nft, unwrap: (to = holder) => registry.by(holder).unwrap(access.id, to) };
}

describe("wrapping", () => {
  it("takes the NFT, and shows its metadata until the holder sets their own", async () => {
    const { id, nft, info } = await wrapped(oneTime());
    const { collection, tokenId, holder: owner } = await info();
    assert.deepEqual(
      [await nft.read.ownerOf(1n), collection, tokenId, owner],
      [registry.address, nft.address, 1n, holder],
    );
    await nft.by(deployer).setTokenURI(1n, "ipfs://original");
    assert.equal(await registry.read.tokenURI(id), "ipfs://original");
    await registry.by(holder).setMetadataUri(id, "ipfs://own");
    assert.equal(await registry.read.tokenURI(id), "ipfs://own");
  });

  it("falls back to generated metadata if the NFT's is missing or is not a string", async () => {
    const { id, nft } = await wrapped(oneTime(), { collection: "GarbledNft" });
    const text = (value) => encodeAbiParameters([{ type: "string" }], [value]);
    for (const [answer, reverts] of [
      [text(""), false],
      [text("no"), true],
      ["0x", false],
      [toHex(7, { size: 32 }), false],
      [`0x${"ff".repeat(96)}`, false],
      [text("cut off").slice(0, -64), false],
    ]) {
      await nft.by(deployer).setAnswer(answer, reverts);
      assert.equal(parseAccessJson(await registry.read.tokenURI(id)).name, `Access #${id}`);
    }
  });

  it("takes only the caller's own ERC-721, and only if it arrives", async () => {
    const wrap = (from, { address }, tokenId = 1n) =>
      registry.by(from).wrap(address, tokenId, config({ roles: [] }));
    await refused(wrap(alice, await approvedNft()), "CannotWrap");
    await refused(wrap(holder, await deployToken()), "CannotWrap");
    await refused(wrap(holder, { address: bob }), "CannotWrap");
    await refused(wrap(holder, registry, (await open(oneTime())).id), "CannotWrap");
    const odd = await approvedNft("OddNft");
    await odd.by(deployer).setIgnoresTransfers(true);
    await refused(wrap(holder, odd), "CannotWrap", odd.address, 1n);
  });

  it("refuses a collection older than ERC-721, which could never be unwrapped", async () => {
    const legacy = await chain.deploy("LegacyNft");
    await refused(
      registry.by(deployer).wrap(legacy.address, 1n, config({ roles: [] })),
      "CannotWrap",
    );
  });

  it("refuses an NFT that is sent without it", async () => {
    const nft = await approvedNft();
    await refused(nft.by(holder).safeTransferFrom(holder, registry.address, 1n), "FailedCall");
  });
});

describe("unwrapping", () => {
  it("waits until no connection is open or unsettled, and credits all earnings to the holder", async () => {
    const { address: usd } = await deployToken();
    const access = await wrapped(deposit());
    await access.join(alice);
    await access.setRole({ terms: oneTime({ currency: usd, duration: DAY }) });
    await access.join(bob);
    await access.leave(alice);
    await refused(access.unwrap(), "ConnectionsRemain", 1n, 1n);
    await chain.skip(DAY);
    await access.settle(alice, bob);
    await refused(access.unwrap(), "ConnectionsRemain", 0n, 1n);
    await chain.skip(12n * DAY);
    await access.settle(alice);

    await refused(registry.by(alice).unwrap(access.id, alice), "NotHolder");
    const [inEth, inUsd] = [await watch(access, ETH), await watch(access, usd)];
    await access.unwrap(carol);
    assert.equal(await access.nft.read.ownerOf(1n), carol);
    assert.deepEqual(await inEth(), { earnings: -5_000n, holderCredit: 5_000n });
    assert.deepEqual(await inUsd(), { earnings: -3_000n, holderCredit: 3_000n });
  });

  it("burns the access, so that nobody can pay into it", async () => {
    const access = await wrapped(oneTime());
    await registry.by(alice).connect(access.id, alice, 1, 0n);
    await access.unwrap();
    await refused(access.join(bob), "ERC721NonexistentToken");
    await refused(registry.by(alice, 3_000n).trust(access.id, alice), "ERC721NonexistentToken");
    await refused(registry.read.tokenURI(access.id), "ERC721NonexistentToken");
  });

  it("is only for a wrapped access", async () => {
    const { id } = await open(oneTime());
    await refused(registry.by(holder).unwrap(id, holder), "NotWrapped", id);
  });
});

describe("a wrapped NFT cannot be trapped", () => {
  it("by terms that are both non-fungible and for ever, however they come about", async () => {
    const forEver = oneTime({ duration: 0n });
    await refused(wrapped(forEver, NON_FUNGIBLE), "WouldTrapNft");
    const fixed = await wrapped(oneTime(), NON_FUNGIBLE);
    for (const terms of [forEver, oneTime({ duration: 3_651n * DAY })])
      await refused(fixed.setRole({ terms }), "WouldTrapNft");

    const fungible = await wrapped(forEver);
    await refused(fungible.setSettings(NON_FUNGIBLE.settings), "WouldTrapNft");
    await registry.by(holder).retireRole(fungible.id, 1);
    await fungible.setSettings(NON_FUNGIBLE.settings);
  });

  it("by prepaying, topping up or renewing more than ten years ahead", async () => {
    const desk = await wrapped(stream(), NON_FUNGIBLE);
    await refused(desk.join(alice, { amount: 3_650_001n }), "WouldTrapNft", desk.id, 3_650n * DAY);
    await desk.join(alice, { amount: 3_650_000n });
    await refused(desk.topUp(alice, alice, 1n), "WouldTrapNft");
    const pass = await wrapped(oneTime({ duration: 2_000n * DAY }), NON_FUNGIBLE);
    await pass.join(alice);
    await refused(pass.renew(alice), "WouldTrapNft");
  });
});
