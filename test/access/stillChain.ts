import assert from "node:assert/strict";

import { artifacts, network } from "hardhat";
import {
  createPublicClient,
  custom,
  decodeErrorResult,
  decodeFunctionResult,
  encodeDeployData,
  encodeFunctionData,
  erc20Abi,
  getAddress,
  parseEventLogs,
  toHex,
  zeroAddress,
} from "viem";
import { hardhat } from "viem/chains";

const GAS = toHex(16_000_000);
const byName = (make) => new Proxy({}, { get: (_, name) => make(name) });

/**
 * An in-process chain whose clock stands still until it is moved and whose gas is free, so that
 * tests can state times and balances exactly. `knownAbi` decodes errors and events from any call.
 */
export async function createStillChain(knownAbi) {
  const override = { allowBlocksWithSameTimestamp: true, initialBaseFeePerGas: 0 };
  const { provider } = await network.create({ override });
  const rpc = (method, ...params) => provider.request({ method, params });
  const transport = custom(provider, { retryCount: 0 });
  const client = createPublicClient({ chain: hardhat, transport, cacheTime: 0 });
  const accounts = (await rpc("eth_accounts")).map((account) => getAddress(account));
  let now = (await client.getBlock()).timestamp + 1_000n;

  function explain(error, abi) {
    const data = error.data?.data ?? error.data;
    if (typeof data !== "string" || data.length < 10) throw error;
    const { errorName, args = [] } = decodeErrorResult({ abi: [...abi, ...knownAbi], data });
    throw Object.assign(new Error(`${errorName}(${args.join(", ")})`), { errorName, args, data });
  }

  /** Mines a transaction. Its receipt's `events(name)` gives the arguments of each such event. */
  async function send(from, { to, data, value = 0n, abi = [], gas = GAS }) {
    await rpc("evm_setNextBlockTimestamp", toHex(now));
    const request = { from, to, data, value: toHex(value), gas, gasPrice: "0x0" };
    const hash = await rpc("eth_sendTransaction", request).catch((error) => explain(error, abi));
    const receipt = await rpc("eth_getTransactionReceipt", hash);
    const events = (eventName) =>
      parseEventLogs({ abi, eventName, logs: receipt.logs }).map(({ args }) => args);
    return { ...receipt, events };
  }

  /** `read.f(…)` calls, `by(account, value).f(…)` sends and `data.f(…)` encodes. */
  function contractAt(address, abi) {
    const encode = (functionName, args) => encodeFunctionData({ abi, functionName, args });
    const read = byName((functionName) => async (...args) => {
      const request = { to: address, data: encode(functionName, args), gas: GAS };
      const data = await rpc("eth_call", request, "latest").catch((error) => explain(error, abi));
      return decodeFunctionResult({ abi, functionName, args, data });
    });
    const by = (from, value) =>
      byName(
        (name) =>
          (...args) =>
            send(from, { to: address, abi, value, data: encode(name, args) }),
      );
    const data = byName(
      (name) =>
        (...args) =>
          encode(name, args),
    );
    return { address, abi, read, by, data };
  }

  /** Deploys from the first account. `libraries` gives the addresses of linked libraries by name. */
  async function deploy(name, args = [], libraries = {}) {
    const artifact = await artifacts.readArtifact(name);
    let { bytecode } = artifact;
    for (const [library, places] of Object.values(artifact.linkReferences).flatMap(
      Object.entries,
    )) {
      for (const { start } of places) {
        const at = 2 + 2 * start;
        bytecode = bytecode.slice(0, at) + libraries[library].slice(2) + bytecode.slice(at + 40);
      }
    }
    const data = encodeDeployData({ abi: artifact.abi, bytecode, args });
    const { contractAddress } = await send(accounts[0], { data });
    return contractAt(getAddress(contractAddress), artifact.abi);
  }

  return {
    rpc,
    /** For a server: the transactions that it sends are mined at the still time too. */
    provider: {
      async request({ method, params = [] }) {
        if (method === "eth_sendRawTransaction" || params[0] === "pending")
          await rpc("evm_setNextBlockTimestamp", toHex(now));
        return rpc(method, ...params);
      },
    },
    client,
    accounts,
    send,
    deploy,
    contractAt,
    load: async (name, address) => contractAt(address, (await artifacts.readArtifact(name)).abi),
    now: () => now,
    /** Moves the clock, and mines a block so that views see it. */
    async skip(seconds) {
      now += seconds;
      await rpc("evm_mine", toHex(now));
    },
    balance: async (currency, account) =>
      currency === zeroAddress
        ? BigInt(await rpc("eth_getBalance", account, "latest"))
        : contractAt(currency, erc20Abi).read.balanceOf(account),
  };
}

/** Asserts that a call reverts with this custom error and, if any are given, these arguments. */
export async function refused(call, errorName, ...args) {
  await assert.rejects(call, (error) => {
    assert.equal(error.errorName ?? error.message, errorName);
    if (args.length > 0) assert.deepEqual(error.args, args);
    return true;
  });
}
