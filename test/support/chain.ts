import assert from "node:assert/strict";

import { network } from "hardhat";
import { erc20Abi, toFunctionSelector, zeroAddress } from "viem";

export const HOUR = 3_600n;
export const DAY = 86_400n;

/** A new in-process chain, with helpers for time and balances. */
export async function createChain() {
  const connection = await network.create();
  const { viem } = connection;
  const client = await viem.getPublicClient();
  const testClient = await viem.getTestClient();
  const wallets = await viem.getWalletClients();

  return {
    connection,
    viem,
    client,
    testClient,
    wallets,
    now: async () => (await client.getBlock()).timestamp,
    /** The next transaction is mined at exactly this time. */
    at: (timestamp) => testClient.setNextBlockTimestamp({ timestamp }),
    /** Mines an empty block at this time, so that views see it. */
    async mineAt(timestamp) {
      await testClient.setNextBlockTimestamp({ timestamp });
      await testClient.mine({ blocks: 1 });
    },
    /** The receipt of a transaction, with its block's time and what it cost in gas. */
    async mined(hash) {
      const receipt = await client.getTransactionReceipt({ hash: await hash });
      const { timestamp } = await client.getBlock({ blockNumber: receipt.blockNumber });
      return { ...receipt, timestamp, fee: receipt.gasUsed * receipt.effectiveGasPrice };
    },
    balance: (currency, address) =>
      currency === zeroAddress
        ? client.getBalance({ address })
        : client.readContract({
            address: currency,
            abi: erc20Abi,
            functionName: "balanceOf",
            args: [address],
          }),
  };
}

/** Asserts that a call reverts with the named custom error, or with this signature's selector. */
export async function reverts(call, error) {
  const expected = error.includes("(") ? toFunctionSelector(error) : `${error}(`;
  await assert.rejects(call, (thrown) => {
    let text = "";
    for (let cause = thrown; cause; cause = cause.cause)
      text += `${cause.message} ${cause.raw ?? cause.data}\n`;
    assert.ok(text.includes(expected), `expected ${error}, got: ${text}`);
    return true;
  });
}
