import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { network } from "hardhat";
import { createPublicClient, custom, zeroAddress } from "viem";

import latchkey from "@/ignition/modules/latchkey";
import { whyNotRecipient } from "@/lib/addresses/recipient";
import { ETH } from "@/lib/chain/call";
import { accessRegistryAbi } from "@/lib/generated/accessRegistry";
import { createRates, getCreatedModuleAddress } from "@/lib/modules";
import { createPool, getCreatedPoolAddress } from "@/lib/staking";
import { send } from "@/lib/tx/send";

describe("a recipient", async () => {
  const { viem, ignition, provider } = await network.create();
  const [client, [wallet]] = [await viem.getPublicClient(), await viem.getWalletClients()];
  const contracts = Object.fromEntries(
    Object.entries(await ignition.deploy(latchkey)).map(([name, { address }]) => [name, address]),
  );
  const why = (address, reader = client) => whyNotRecipient(reader, { contracts, address });
  const deployed = async (...given) => (await viem.deployContract(...given)).address;
  const nft = await deployed("PlainNft");

  it("can be a key, a key with a delegate, or a contract that is no token", async () => {
    const delegating = `0x${"7".repeat(40)}`;
    await provider.request({
      method: "hardhat_setCode",
      params: [delegating, `0xef0100${nft.slice(2)}`],
    });
    for (const address of [wallet.account.address, delegating, await deployed("BareAccount")])
      assert.equal(await why(address), undefined, address);
  });

  it("is not an address that nobody owns", async () => {
    for (const address of [zeroAddress, `0x${"dead".padStart(40, "0")}`])
      assert.match(await why(address), /Nobody owns/);
  });

  it("is not a token of any standard", async () => {
    const tokens = [await deployed("PlainToken", ["ONE", 6]), await deployed("PlainMultiToken")];
    for (const address of [...tokens, nft]) assert.match(await why(address), /token's own address/);
  });

  it("is none of our contracts, in the deployment file or not", async () => {
    const { ModuleFactory, StakingPoolFactory, AccessRegistry } = contracts;
    const rates = await send(wallet, createRates({ address: ModuleFactory, name: "T", fees: [] }));
    const terms = { name: "P", collections: [nft], rewardCurrency: ETH, rewardPerSecond: 1n };
    const pool = await send(wallet, createPool({ address: StakingPoolFactory, ...terms }));
    const parts = await client.readContract({
      address: AccessRegistry,
      abi: accessRegistryAbi,
      functionName: "facetAddresses",
    });
    for (const address of [
      ...Object.values(contracts),
      ...parts,
      getCreatedModuleAddress(ModuleFactory, rates),
      getCreatedPoolAddress(StakingPoolFactory, pool),
    ])
      assert.match(await why(address), /Latchkey's contracts/, address);
  });

  it("is not passed while the network fails to say what it is", async () => {
    const request = (call) =>
      call.method === "eth_call" ? Promise.reject(new Error("busy")) : provider.request(call);
    const failing = createPublicClient({ transport: custom({ request }, { retryCount: 0 }) });
    await assert.rejects(why(nft, failing), /busy/);
  });
});
