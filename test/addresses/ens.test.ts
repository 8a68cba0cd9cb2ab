// ENS's own contracts are not on npm. Here `fetch` stands in for its universal resolver and for gateways.
import assert from "node:assert/strict";
import { describe, it } from "node:test";

import {
  decodeFunctionData,
  encodeAbiParameters,
  encodeErrorResult,
  encodeFunctionResult,
  parseAbi,
  toFunctionSelector,
  zeroAddress,
} from "viem";

import { findEnsName, resolveEnsName } from "@/lib/chain/ens";

const abi = parseAbi([
  "function reverseWithGateways(bytes account, uint256 coinType, string[] gateways) view returns (string, address, address)",
  "function resolveWithGateways(bytes name, bytes data, string[] gateways) view returns (bytes, address)",
  "function proved(bytes response, bytes extra) view returns (string, address, address)",
  "error OffchainLookup(address sender, string[] urls, bytes callData, bytes4 callback, bytes extra)",
  "error HttpError(uint16 status, string message)",
  "error ResolverNotFound(bytes name)",
]);
const ens = { rpcUrl: "http://127.0.0.1/ens", chainId: 8453 };
const BASE = 0x8000_0000n + 8453n;
const ACCOUNT = `0x${"1".repeat(40)}`;

const reverting = (errorName, ...args) => ({
  error: { code: 3, message: "reverted", data: encodeErrorResult({ abi, errorName, args }) },
});
const named = (name) => ({
  result: encodeFunctionResult({
    abi,
    functionName: "proved",
    result: [name, zeroAddress, zeroAddress],
  }),
});

/** Answers the resolver's calls with `answer`, and returns the other hosts that are asked. */
function standIn(t, answer) {
  const asked = [];
  // A mock of a mock would outlive its test.
  t.mock.restoreAll();
  t.mock.method(globalThis, "fetch", async (...given) => {
    const request = new Request(...given);
    if (request.url !== ens.rpcUrl) {
      asked.push(new URL(request.url).host);
      return Response.json({ data: "0x01" });
    }
    const one = ({ id, method, params: [{ to, data }] }) =>
      method === "eth_call"
        ? { id, ...answer({ to, ...decodeFunctionData({ abi, data }) }) }
        : { id, result: "0x" };
    const body = await request.json();
    return Response.json(Array.isArray(body) ? body.map(one) : one(body));
  });
  return asked;
}

/** Base's name is proved through a gateway, and Ethereum's is on the chain. */
const withNames =
  (chooseUrls) =>
  ({ to, functionName, args }) => {
    if (functionName === "proved") return named("harbour.base.eth");
    if (args[1] !== BASE) return named("harbour.eth");
    const callback = toFunctionSelector("proved(bytes,bytes)");
    return reverting("OffchainLookup", to, chooseUrls(args[2]), "0x", callback, "0x");
  };

describe("an account's ENS name", () => {
  it("is the one that it set on the app's chain", async (t) => {
    const asked = standIn(
      t,
      withNames((given) => given),
    );
    assert.equal(await findEnsName(ens, ACCOUNT), "harbour.base.eth");
    assert.deepEqual(asked, ["ccip-v3.ens.xyz"]);
  });

  it("sends the browser to no server of its owner's choosing", async (t) => {
    const asked = standIn(
      t,
      withNames(() => ["http://127.0.0.1:1/watch"]),
    );
    assert.equal(await findEnsName(ens, ACCOUNT), "harbour.eth");
    assert.deepEqual(asked, []);
  });

  it("is not called missing while a gateway is down", async (t) => {
    standIn(t, ({ args }) => (args[1] === BASE ? reverting("HttpError", 502, "") : named("")));
    await assert.rejects(findEnsName(ens, ACCOUNT), /HttpError/);
  });
});

describe("a typed ENS name", () => {
  it("has no address if it has no resolver, or its gateway does not know it", async (t) => {
    for (const refusal of [reverting("ResolverNotFound", "0x"), reverting("HttpError", 404, "")]) {
      standIn(t, () => refusal);
      assert.equal(await resolveEnsName(ens, "nobody.eth"), undefined);
    }
  });

  it("is an outage while its gateway is down, and Ethereum's address does not stand in", async (t) => {
    const record = encodeAbiParameters([{ type: "address" }], [ACCOUNT]);
    const functionName = "resolveWithGateways";
    standIn(t, ({ args }) =>
      args[1].startsWith(toFunctionSelector("addr(bytes32)"))
        ? { result: encodeFunctionResult({ abi, functionName, result: [record, zeroAddress] }) }
        : reverting("HttpError", 503, ""),
    );
    await assert.rejects(resolveEnsName(ens, "harbour.eth"), /HttpError/);
  });
});
