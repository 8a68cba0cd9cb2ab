import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { setTimeout as pause } from "node:timers/promises";

import { createPublicClient, http } from "viem";

import { findFreePorts, localUrl } from "@/scripts/stack/ports";
import { Supervisor } from "@/scripts/stack/supervisor";

import { createChain } from "../support/chain";
import { fastChainService, startFastBlocks } from "../support/fastChain";
import { everyNth, startRoughProvider } from "../support/roughProvider";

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
  return { provider, client, address, hash, from: wallets[0].account.address };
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

  it("limits the blocks in a search of logs", async (t) => {
    const { client } = await setUp(t, { logsRange: 10 });
    await client.request({ method: "hardhat_mine", params: ["0x14"] });
    assert.deepEqual(await client.getLogs({ fromBlock: 1n, toBlock: 10n }), []);
    await assert.rejects(client.getLogs({ fromBlock: 1n, toBlock: 11n }), /10 block range/);
    await assert.rejects(client.getLogs({ fromBlock: 1n }), /10 block range/);
  });

  it("loses an answer after its call has taken effect", async (t) => {
    const losesAnswer = everyNth(2, ({ method }) => method === "eth_sendTransaction");
    const { provider, client, address, from } = await setUp(t, { losesAnswer });
    const pay = () =>
      client.request({
        method: "eth_sendTransaction",
        params: [{ from, to: address, value: "0x1" }],
      });
    await assert.rejects(pay(), { name: "HttpRequestError" });
    await pay();
    assert.deepEqual([await client.getBalance({ address }), provider.lost], [7n, 1]);
  });
});

describe("the fast chain", () => {
  it("has five blocks to each timestamp", async (t) => {
    const [supervisor, { chain: port }] = [new Supervisor({}), await findFreePorts()];
    t.after(() => supervisor.close());
    await supervisor.start(fastChainService({ port, chainId: 490_243_532 }));
    const client = createPublicClient({ transport: http(localUrl(port)), cacheTime: 0 });
    const blocks = await startFastBlocks(localUrl(port));
    while ((await client.getBlockNumber()) < 160n) await pause(50);
    await blocks.stop();

    const times = [];
    for (let blockNumber = 146n; blockNumber <= 160n; blockNumber++)
      times.push((await client.getBlock({ blockNumber })).timestamp);
    assert.deepEqual(
      times.map((time) => time - times[0]),
      [0n, 1n, 2n].flatMap((second) => Array(5).fill(second)),
    );
  });
});
