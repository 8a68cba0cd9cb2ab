import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { createPublicClient, toHex } from "viem";

import { describeCause } from "@/lib/chain/describeCause";
import { isOutage, isRevert } from "@/lib/chain/rpcFailure";
import { retryingHttp } from "@/lib/chain/transport";

import { PROVIDER_ERRORS, startRoughProvider } from "../support/roughProvider";

const KEY = "k3y-0f-the-provider";
const addressOf = (number) => toHex(number, { size: 20 });

/** Before a node on which each address holds its own number of wei. */
async function setUp(t, faults, options = {}) {
  const request = async ({ params: [address = "0x9"] }) => address;
  const provider = await startRoughProvider({ request }, faults);
  t.after(provider.close);
  const client = createPublicClient({
    transport: retryingHttp(`${provider.url}/v2/${KEY}`, {
      ...{ timeout: 60_000, retryCount: 1, batchSize: 10, limitedRate: 12 },
      ...options,
    }),
  });
  const numbers = (length) => Array.from({ length }, (_, index) => BigInt(index));
  const read = (length) =>
    Promise.all(numbers(length).map((number) => client.getBalance({ address: addressOf(number) })));
  return { provider, client, numbers, read };
}

describe("the app's transport", () => {
  it("tries again after any error of a provider's, and after an answer with no result", async (t) => {
    const answers = [...PROVIDER_ERRORS.map((error) => ({ error })), { result: undefined }];
    const { length } = answers;
    const { read, numbers } = await setUp(t, { intercept: () => answers.pop() });
    assert.deepEqual(await read(length), numbers(length));
  });

  it("asks only once if the contract reverts", async (t) => {
    const intercept = () => ({ error: { code: -32_000, message: "execution reverted" } });
    const { provider, client } = await setUp(t, { intercept });
    await assert.rejects(client.call({ to: addressOf(1) }), isRevert);
    assert.equal(provider.calls.length, 1);
  });

  it("takes null for an outage, and not for a contract that says nothing", async (t) => {
    const { client } = await setUp(t, { intercept: () => ({ result: null }) });
    await assert.rejects(client.call({ to: addressOf(1) }), isOutage);
  });

  it("gets through a limit on batches that is lower than its own", async (t) => {
    const { read, numbers } = await setUp(t, { batchLimit: 3 });
    assert.deepEqual(await read(25), numbers(25));
  });

  it("slows down for a limit of 15 calls a second", async (t) => {
    const faults = { batchLimit: 10, callsPerSecond: 15 };
    const { read, numbers } = await setUp(t, faults, { retryCount: 4 });
    assert.deepEqual(await read(40), numbers(40));
  });
});

describe("the cause of a failure, for a log", () => {
  it("has the provider's words and code, and never the key in its URL", async (t) => {
    const error = { code: -32_002, message: `The key ${KEY}\nhas expired` };
    const { provider, read } = await setUp(t, { intercept: () => ({ error }) }, { retryCount: 0 });
    const getCause = () => read(1).catch(describeCause);
    assert.equal(await getCause(), "The key … has expired (code -32002)");

    provider.faults = { down: 403 };
    assert.match(await getCause(), /Try later.*HTTP 403/);
    provider.close();
    assert.match(await getCause(), /ECONNREFUSED|closed|ECONNRESET/);
  });
});
