// Ways in which one side could take more than the other agreed to. Removal's cost and continuous
// proofs are in library.test.ts.
import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { parseEther } from "viem";

import { openPool } from "./pool";
import { parseAccessJson } from "./readJson";
import { DAY, ETH, oneTime, operated, refused, setUpAccess, stream } from "./setup";

const world = await setUpAccess();
const { chain, registry, open, watch, holder, alice, bob, agent } = world;
const invite = (access, account) => registry.by(holder).invite(access.id, 1, [account]);

describe("an invitation", () => {
  it("to a free role covers one term", async () => {
    const terms = oneTime({ price: 0n, duration: 7n * DAY });
    const access = await open(terms, { role: { invitationOnly: true } });
    await invite(access, alice);
    await access.join(alice);
    await refused(access.renew(alice), "NotInvited");
    await invite(access, alice);
    await access.renew(alice);
    await refused(access.renew(alice), "NotInvited");
    assert.equal((await access.connection(alice)).end, chain.now() + 14n * DAY);
  });

  it("is needed to renew into new terms that are by invitation, and only once", async () => {
    const access = await open(oneTime());
    await access.join(alice);
    await access.setRole({ terms: oneTime({ price: 1n }), invitationOnly: true });
    await refused(access.renew(alice), "NotInvited");
    await invite(access, alice);
    await access.renew(alice);
    await access.renew(alice);
    assert.equal((await access.connection(alice)).end, chain.now() + 90n * DAY);
  });
});

describe("a stream", () => {
  it("that can't be cancelled is lengthened by its member only", async () => {
    const access = await open(stream(), { settings: { fungibleConnections: false } });
    await access.join(alice);
    for (const account of [holder, bob]) {
      await refused(access.topUp(account, alice, 3_650_000n), "NotMember");
    }
    await access.topUp(alice, alice, 1_000n);
    assert.equal((await access.connection(alice)).end, chain.now() + 8n * DAY);
  });

  it("whose balance was given up gets no time that was not paid for", async () => {
    const access = await open(stream({ rate: 10n * DAY, minimum: 100n }));
    const began = chain.now();
    await access.join(alice, { amount: 1_000n });
    await access.act(alice, alice, "giveUp");
    for (let i = 0; i < 3; i++) await access.topUp(alice, alice, 1n);
    assert.equal((await access.connection(alice)).end, began + 100n);
    await access.topUp(alice, alice, 7n);
    assert.equal((await access.connection(alice)).end, began + 101n);
  });
});

describe("an operator's cover", () => {
  it("outlasts a payment that the member gave up, until the operator frees it", async () => {
    const access = await open(operated(agent), { bond: 800n });
    const free = () => registry.read.bondOf(agent, ETH);
    await access.join(alice);
    await access.act(alice, alice, "giveUp");
    assert.equal(await free(), 0n);
    const changes = await watch(access);
    await access.act(agent, alice, "claimForHolder", 300n);
    assert.deepEqual(await changes(), { earnings: 300n });
    await access.act(agent, alice, "release", 0n);
    assert.equal(await free(), 500n);
  });
});

describe("a wrapped NFT that its seller has bound", () => {
  it("says so in the access's metadata, with how long and at what cost", async () => {
    const nft = await chain.deploy("PlainNft");
    await nft.by(holder).mint(holder, 1n);
    await nft.by(holder).setTokenURI(1n, "ipfs://harbour");
    await nft.by(holder).approve(registry.address, 1n);
    const price = parseEther("5000");
    const access = await open(oneTime({ price, duration: 0n }), { wrap: [nft.address, 1n] });
    await access.join(holder);
    await access.collect();
    await registry.by(holder).setMetadataUri(access.id, "ipfs://nothing-to-see");

    const metadata = parseAccessJson(await registry.read.tokenURI(access.id));
    assert.match(metadata.description, /bound by its members' connections for ever/);
    assert.match(metadata.description, /Freeing it now costs 5,?000 ETH/);
    assert.equal(metadata.content_uri, "ipfs://nothing-to-see");
    await access.leave(holder);
    assert.equal(await registry.read.tokenURI(access.id), "ipfs://nothing-to-see");
  });
});

describe("an ERC-721", async () => {
  const nft = await chain.deploy("PlainNft");

  it("is refused as the currency of a role or a bond, and so is the registry", async () => {
    for (const { address } of [nft, registry]) {
      await refused(open(oneTime({ currency: address })), "NotACurrency", address);
      await refused(registry.by(agent).depositBond(address, 1n), "NotACurrency", address);
    }
  });

  it("is refused as the currency of a pool", async () => {
    await refused(openPool(chain, nft.address, 0n, nft.address), "NotACurrency", nft.address);
  });
});
