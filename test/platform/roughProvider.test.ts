import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { createPublicClient, http } from "viem";

import { createChain } from "../support/chain";
import { startRoughProvider } from "../support/roughProvider";

async function setUp(t, faults, transport = {}) {
  const { connection, wallets } = await createChain();
  const provider = await startRoughProvider(connection.provider, faults);
  t.after(provider.close);
  const client = createPublicClient({
    transport: http(provider.url, { retryCount: 0, ...transport }),
    cacheTime: 0,
  });
  const address = `0x${"7".repeat(40)}`;
  const hash = await wallets[0].sendTransaction({ to: address, value: 5n });
  return { provider, client, address, hash };
}

describe("the rough provider", () => {
  it("gives a receipt before `latest` has its block", async (t) => {
    const { provider, client, address, hash } = await setUp(t, { latestLagMs: 600_000 });
    const { blockNumber } = await client.getTransactionReceipt({ hash });
    assert.equal(await client.getBlockNumber(), blockNumber - 1n);
    assert.equal(await client.getBalance({ address }), 0n);
    await assert.rejects(client.getBalance({ address, blockNumber }), /block not found/);
    provider.faults = {};
    assert.equal(await client.getBalance({ address }), 5n);
  });

  it("sends a share of requests to a node one block behind", async (t) => {
    const { client, address } = await setUp(t, { behindShare: 0.3 });
    const balances = [];
    while (balances.length < 20) balances.push(await client.getBalance({ address }));
    assert.equal(balances.filter((balance) => balance === 0n).length, 6);
  });

  it("limits batches and rates, and prunes, behind a redirect", async (t) => {
    const faults = { batchLimit: 3, prunedBelow: 1n, redirects: true, wantsUserAgent: true };
    const { provider, client, address } = await setUp(t, faults, { batch: true });
    const ask = (length) =>
      Promise.all(Array.from({ length }, () => client.getBalance({ address })));
    assert.deepEqual(await ask(3), [5n, 5n, 5n]);
    await assert.rejects(ask(4), /maximum 3 calls/);
    await assert.rejects(client.getBlock({ blockNumber: 0n }), /pruned/);
    provider.faults.callsPerSecond = 2;
    await assert.rejects(ask(3), /limit reached|429/);
    assert.equal(provider.calls.length, 11);
  });
});
