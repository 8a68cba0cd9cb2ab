import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { createPublicClient, custom, encodeFunctionData, HttpRequestError, pad, toHex } from "viem";

import { inspectStakedToken } from "@/lib/backed";
import { readTokenId } from "@/lib/nfts/tokenId";

import { ETH, setUpBacked } from "./setup";

const { chain, nft, usd, mint, sponsor, stranger } = await setUpBacked();
const inspect = (address, id = 1n, currency?) =>
  inspectStakedToken(chain.client, { address, id, currency });

/** A collection that says what it is told to, and holds `wei`. */
async function pretender(wei, answers) {
  const parrot = await chain.viem.deployContract("Parrot");
  await chain.testClient.setBalance({ address: parrot.address, value: wei });
  for (const [functionName, arg, answer] of answers) {
    const question = encodeFunctionData({ abi: nft.abi, functionName, args: [arg] });
    await parrot.write.teach([question, typeof answer === "string" ? answer : pad(toHex(answer))]);
  }
  return parrot.address;
}

describe("inspectStakedToken", () => {
  it("finds a backed NFT's money in the currency that it names", async () => {
    await mint({ currency: usd.address, amount: 30n });
    const id = await mint({ currency: usd.address, amount: 12n });
    const { declaresErc4353, claim } = await inspect(nft.address, id, ETH);
    assert.equal(declaresErc4353, true);
    assert.deepEqual(
      [claim.verdict, claim.amount, claim.found, claim.totalClaimed, claim.owner],
      ["covered", 12n, 42n, 42n, sponsor],
    );
    const unknown = (await inspect(nft.address, 99n)).claim;
    assert.deepEqual([unknown.verdict, unknown.owner], ["empty", undefined]);
  });

  it("tells a plain ERC-721 from an address with no code", async () => {
    const plain = await chain.viem.deployContract("PlainNft");
    const nothing = { declaresErc4353: false };
    assert.deepEqual(await inspect(stranger), { ...nothing, hasCode: false, isErc721: false });
    assert.deepEqual(await inspect(plain.address), {
      ...nothing,
      hasCode: true,
      isErc721: true,
      claim: undefined,
    });
  });

  it("catches a claim above the balance, for one token or for all", async () => {
    const claims = [["stakedAmount", 1n, 100n]];
    const verdict = async (...args) => (await inspect(await pretender(...args))).claim.verdict;
    assert.equal(await verdict(99n, claims), "short");
    assert.equal(await verdict(100n, claims), "covered");
    assert.equal(await verdict(100n, [...claims, ["totalBacking", ETH, 101n]]), "short");
  });

  it("uses the caller's currency if the collection names none", async () => {
    const address = await pretender(0n, [["stakedAmount", 1n, 100n]]);
    await usd.write.mint([address, 100n]);
    assert.equal((await inspect(address)).claim.currencySource, "assumed");
    assert.equal((await inspect(address, 1n, usd.address)).claim.verdict, "covered");
    assert.equal((await inspect(address, 1n, stranger)).claim.verdict, "unchecked");
  });

  it("takes either interface id, and no nonsense for an answer", async () => {
    for (const id of ["0x3a3d855f", "0x5a459ed4"]) {
      const answers = [
        ["supportsInterface", id, 1n],
        ["stakedAmount", 1n, "0x01"],
      ];
      const { declaresErc4353, claim } = await inspect(await pretender(0n, answers));
      assert.deepEqual([declaresErc4353, claim], [true, undefined]);
    }
  });

  it("checks a HEX stake against HEX's own list", async () => {
    const hex = await chain.viem.deployContract("HexMock", [8]);
    const stakes = await chain.viem.deployContract("HexTransferable", [hex.address, sponsor, 0n]);
    await hex.write.mint();
    await hex.write.approve([stakes.address, 700n]);
    await stakes.write.stake([700n, 5n, 0n]);
    const { claim } = await inspect(stakes.address, 0n);
    assert.deepEqual([claim.verdict, claim.found, claim.foundIn], ["covered", 700n, "hex"]);
  });

  it("reports an outage as one, not as a lack of support", async () => {
    const request = (call) => {
      if (call.method === "eth_call") throw new HttpRequestError({ url: "http://127.0.0.1" });
      return chain.client.request(call);
    };
    const client = createPublicClient({ transport: custom({ request }, { retryCount: 0 }) });
    await assert.rejects(inspectStakedToken(client, { address: nft.address, id: 1n }), /HTTP/);
  });
});

describe("readTokenId", () => {
  it("reads whole numbers that fit in 256 bits, and nothing else", () => {
    assert.deepEqual([" #7 ", "0", "0x1F"].map(readTokenId), [7n, 0n, 31n]);
    for (const text of ["", "-1", "1.5", "1e3", "7 8", String(2n ** 256n)]) {
      assert.equal(readTokenId(text), undefined, text);
    }
  });
});
