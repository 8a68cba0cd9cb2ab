// A provider's error must never pass for a contract's answer, with viem's transport or the app's.
import assert from "node:assert/strict";
import { after, afterEach, describe, it } from "node:test";

import { createPublicClient, erc20Abi, http, toFunctionSelector } from "viem";

import { isOutage, unlessReverted } from "@/lib/chain/rpcFailure";
import { getCurrency, NotATokenError } from "@/lib/money/currency";
import { findOwnedNfts, getNftCollection } from "@/lib/staking";

import { createChain } from "../support/chain";
import { PROVIDER_ERRORS, startRoughProvider } from "../support/roughProvider";

const DECIMALS = toFunctionSelector("decimals()");
/** As geth, Erigon, Nethermind, Besu, reth and Hardhat word them. */
const REVERTS = [
  { code: 3, message: "execution reverted: no", data: "0x" },
  { code: -32_000, message: "execution reverted" },
  { code: -32_000, message: "invalid opcode: INVALID" },
  { code: -32_000, message: "out of gas" },
  { code: -32_015, message: "VM execution error", data: "revert" },
  { code: -32_003, message: "EVM error: InvalidFEOpcode" },
  { code: -32_603, message: "Error: Transaction reverted without a reason string" },
];

describe("a failed read", async () => {
  const { connection, viem, wallets } = await createChain();
  const owner = wallets[1].account.address;
  const nft = await viem.deployContract("OddNft");
  await nft.write.mint([owner, 5n]);
  const token = await viem.deployContract("DemoDollar");
  const provider = await startRoughProvider(connection.provider);
  const client = createPublicClient({ transport: http(provider.url, { retryCount: 0 }) });
  afterEach(() => void (provider.faults = {}));
  after(provider.close);

  function fail(error, when: (call) => boolean = () => true) {
    provider.faults.intercept = ({ method, params }) =>
      method === "eth_call" && when(params[0]) ? { error } : undefined;
  }
  const readDecimals = (address) =>
    unlessReverted(client.readContract({ address, abi: erc20Abi, functionName: "decimals" }));

  for (const error of PROVIDER_ERRORS) {
    it(`is an outage, and no answer, on error ${error.code}`, async () => {
      fail(error, ({ data }) => data === DECIMALS);
      await assert.rejects(getCurrency(client, token), isOutage);
      await assert.rejects(readDecimals(token.address), isOutage);

      // The balance is read, and the multicall that asks for owners fails.
      fail(error, ({ to }) => !to);
      await assert.rejects(findOwnedNfts(client, { collection: nft.address, owner }), isOutage);
      fail(error);
      await assert.rejects(getNftCollection(client, nft), isOutage);
    });
  }

  it("is the contract's no if it reverts, in any node's words", async () => {
    for (const error of REVERTS) {
      fail(error);
      assert.equal(await readDecimals(token.address), undefined, error.message);
    }
  });

  it("is the contract's no if the function or the code is missing, or the answer is cut short", async () => {
    assert.equal(await readDecimals(nft.address), undefined);
    assert.equal(await readDecimals(owner), undefined);
    await assert.rejects(getCurrency(client, { address: owner }), NotATokenError);
    provider.faults.intercept = () => ({ result: "0x06" });
    assert.equal(await readDecimals(token.address), undefined);
  });

  it("takes no decimals from a node that does not have the token yet", async () => {
    provider.faults.intercept = ({ params: [call, block] }) =>
      call?.data === DECIMALS && block === "latest" ? { result: "0x" } : undefined;
    assert.equal((await getCurrency(client, token)).decimals, 6);
  });
});
