import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { createPublicClient, custom, HttpRequestError } from "viem";

import { getReceivedNftIds } from "@/lib/nfts/receivedNfts";
import { findOwnedNfts, getNftCollection, getNftOwners } from "@/lib/staking";

import { setUpStaking } from "./setup";

const { chain, deploy, alice, bob } = await setUpStaking();
const { client } = chain;
const HASHED = 2n ** 200n + 7n;

const find = (nft, options = {}) =>
  findOwnedNfts(client, { collection: nft.address, owner: alice, ...options });

async function collectionWith(name, ids) {
  const nft = await deploy(name);
  await nft.write.mint([bob, 1n]);
  for (const id of ids) await nft.write.mint([alice, id]);
  return nft;
}

const clientThatFails = (error) =>
  createPublicClient({
    transport: custom({ request: () => Promise.reject(error) }, { retryCount: 0 }),
  });

describe("finding a wallet's NFTs", () => {
  it("asks an enumerable collection, whatever its ids", async () => {
    const nft = await collectionWith("EnumerableNft", [HASHED, 70_000n]);
    assert.deepEqual(await find(nft), { ids: [70_000n, HASHED], balance: 2n });
  });

  it("tries ids in turn, which finds those minted with no Transfer event", async () => {
    const nft = await deploy("PremintedNft", [alice, 4n]);
    await nft.write.transferFrom([alice, bob, 2n], { account: alice });
    assert.deepEqual(await find(nft), { ids: [0n, 1n, 3n], balance: 3n });
    assert.deepEqual(await find(nft, { limit: 2 }), { ids: [0n, 1n], balance: 3n });
  });

  it("finds scattered ids among those it was sent, and drops those it has parted with", async () => {
    const nft = await collectionWith("OddNft", [HASHED, 900_000n]);
    await nft.write.transferFrom([alice, bob, 900_000n], { account: alice });
    const suggest = () => getReceivedNftIds(client, { collection: nft.address, account: alice });
    assert.deepEqual(await suggest(), [900_000n, HASHED]);
    assert.deepEqual(await find(nft, { suggest }), { ids: [HASHED], balance: 1n });
  });

  it("says how many it could not find, and looks again only once something has moved", async () => {
    const nft = await collectionWith("OddNft", [5n, HASHED]);
    const previous = await find(nft);
    assert.deepEqual(previous, { ids: [5n], balance: 2n });
    assert.equal(await find(nft, { previous }), previous);

    await nft.write.transferFrom([alice, bob, 5n], { account: alice });
    await nft.write.mint([alice, 6n]);
    const suggest = async () => [6n, HASHED];
    assert.deepEqual(await find(nft, { previous, suggest }), { ids: [6n, HASHED], balance: 2n });
  });

  it("tells an outage from an NFT that does not exist, and a capped search from an empty one", async () => {
    const { address: collection } = await deploy("PlainNft");
    assert.deepEqual(await getNftOwners(client, { collection, ids: [1n] }), [undefined]);
    const down = clientThatFails(new HttpRequestError({ url: "http://127.0.0.1" }));
    await assert.rejects(getNftOwners(down, { collection, ids: [1n] }));
    const capped = clientThatFails(new Error("The range is limited to 5 blocks."));
    assert.equal(await getReceivedNftIds(capped, { collection, account: alice }), null);
  });

  it("tells a collection from a token and from an account", async () => {
    const read = async ({ address }) => (await getNftCollection(client, { address })).isErc721;
    assert.equal(await read(await deploy("PlainNft")), true);
    assert.equal(await read(await deploy("PlainToken", ["USD", 6])), false);
    assert.equal(await read({ address: alice }), false);
  });
});
