import assert from "node:assert/strict";
import { after, describe, it } from "node:test";

import { pad, toHex } from "viem";

import { sharingLogs } from "@/indexer/support/sharedLogs";
import { startRoughProvider } from "@/test/support/roughProvider";

const [registry, factory, pool] = [0xa, 0xb, 0xc].map((one) => toHex(one, { size: 20 }));
const [joined, left] = [pad("0x1"), pad("0x2")];
const LOGS = [
  { address: registry, topics: [joined] },
  { address: registry, topics: [left] },
  { address: factory, topics: [joined] },
  { address: pool, topics: [joined] },
];
const node = {
  request: async ({ method, params: [search] }) =>
    method === "eth_getLogs"
      ? LOGS.filter(({ address }) => search.address.includes(address))
      : "0x64",
};

async function setUp(faults = {}) {
  const provider = await startRoughProvider(node, faults);
  after(provider.close);
  const { request } = sharingLogs(provider.url, [registry, factory])({ retryCount: 0 });
  const search = (address, topic, toBlock = "0xa") =>
    request({
      method: "eth_getLogs",
      params: [{ address, topics: [topic], fromBlock: "0x1", toBlock }],
    });
  return { provider, search };
}

describe("the indexer's searches of history", () => {
  it("cost one call for a range, and each gets only its own logs", async () => {
    const { provider, search } = await setUp();
    const found = await Promise.all([search(registry, joined), search(registry, left)]);
    found.push(await search(factory, joined), await search(factory, left));
    assert.deepEqual(found, [[LOGS[0]], [LOGS[1]], [LOGS[2]], []]);
    assert.equal(provider.calls.length, 1);

    assert.deepEqual(await search([pool], joined), [LOGS[3]]);
    await search(registry, joined, "0x9");
    assert.equal(provider.calls.length, 3);
  });

  it("pass a refusal on, and never keep it as an answer", async () => {
    const { provider, search } = await setUp({ logsRange: 5 });
    await assert.rejects(search(registry, joined), /up to a 5 block range/);
    provider.faults = {};
    assert.deepEqual(await search(registry, joined), [LOGS[0]]);
  });

  it("wait out a limit on the rate, for which Ponder would slow down for good", async () => {
    const { provider, search } = await setUp({ callsPerSecond: 2 });
    const found = await Promise.all(["0x7", "0x8", "0x9"].map((to) => search(registry, left, to)));
    assert.deepEqual(found, Array(3).fill([LOGS[1]]));
    assert.ok(provider.refused > 0);
  });
});
