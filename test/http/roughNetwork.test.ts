import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { after, before, describe, it } from "node:test";

import { createPublicClient, http } from "viem";

import { isOutage } from "@/lib/chain/rpcFailure";
import { isSignedBy } from "@/lib/chain/signature";
import { getDeployment } from "@/server/config/deployment";
import { saveContent } from "@/server/content/contents";
import { closeDatabase, fromDatabase } from "@/server/db/database";
import { chooseName } from "@/server/db/scope";
import { checkHealth } from "@/server/health/health";

import { oneTime } from "../access/setup";
import { PROVIDER_ERRORS } from "../support/roughProvider";
import { Browser, getServer } from "../support/server";

const PRUNED = { prunedBelow: 1n };
const failCalls = (error) => ({
  intercept: ({ method }) => (method === "eth_call" ? { error } : undefined),
});

describe("the server, on a hosted provider", () => {
  let server, client, shortName, fullName;
  before(async () => {
    server = await getServer();
    client = createPublicClient({ transport: http(server.provider.url, { retryCount: 0 }) });
    shortName = `31337:${server.contracts.AccessRegistry}`.toLowerCase();
    fullName = `${shortName}:${(await client.getBlock({ blockNumber: 0n })).hash}`;
  });
  after(closeDatabase);

  const check = (id) => new Browser().get(`access/${id}/check?account=${server.alice}`);

  it("checks through a redirect, with a User-Agent", async () => {
    const access = await server.open(oneTime());
    await access.join(server.alice);
    await server.withFaults({ redirects: true, wantsUserAgent: true }, async () => {
      assert.equal((await check(access.id)).body.connected, true);
    });
  });

  it("logs each 503 with its cause, and without the RPC's key or the account", async (t) => {
    const bobs = await server.signedIn(server.bob);
    const log = t.mock.method(console, "error", () => {});
    const error = { code: -32_002, message: "secret-key is over its quota" };
    await server.withFaults(failCalls(error), async () => {
      const [checked, health] = await Promise.all([check(1), new Browser().get("health")]);
      assert.deepEqual([checked.status, health.status], [503, 503]);
      assert.equal(health.body.chain, "is not reachable");
      await bobs.get(`access/1/answers/${server.alice}`);
    });
    assert.equal((await new Browser().get("index/pools")).status, 503);

    const [ofAnswers, ...lines] = log.mock.calls
      .map((call) => JSON.parse(call.arguments[0]).msg)
      .sort();
    assert.match(ofAnswers, /^503 GET \/api\/access\/1\/answers\/\[account\]: /);
    assert.equal(lines.length, 3);
    assert.match(lines[0], /^503 GET \/api\/access\/1\/check: .*… is over its quota \(code -32002/);
    assert.match(lines[1], /^503 GET \/api\/health: .*… is over its quota/);
    assert.match(lines[2], /^503 GET \/api\/index\/pools: .*HTTP 502/);
    assert.doesNotMatch(lines.join(), new RegExp(`secret-key|${server.alice}`, "i"));
  });

  it("never calls a contract wallet's signature bad for a provider's error", async () => {
    const safe = await server.newSafe();
    const hash = `0x${"12".repeat(32)}`;
    const signed = { address: safe.address, hash, signature: await safe.sign(hash) };
    assert.equal(await isSignedBy(client, signed), true);
    assert.equal(await isSignedBy(client, { ...signed, hash: `0x${"34".repeat(32)}` }), false);
    for (const error of PROVIDER_ERRORS) {
      await server.withFaults(failCalls(error), () =>
        assert.rejects(isSignedBy(client, signed), isOutage),
      );
    }
  });

  it("opens rows that are stored under block 0's hash, and adds to them, once it is pruned", async () => {
    const { id } = await server.open(oneTime());
    const content = { role: 1, markdown: "From before", links: [], revision: 0 };
    await fromDatabase((db) => saveContent(db, { deployment: fullName, accessId: id }, content));
    const holder = await server.signedIn(server.holder);

    await server.withFaults(PRUNED, async () => {
      const { body } = await holder.get(`access/${id}/content`);
      assert.equal(body.items[0].markdown, "From before");
      const named = await holder.ask("PUT", `access/${id}/staff/${server.bob}`, { name: "Bob" });
      assert.equal(named.status, 200);
      assert.equal((await holder.get(`access/${id}/door`)).status, 200);
    });
    assert.equal((await holder.get(`access/${id}/staff`)).body.items[0].name, "Bob");
  });

  it("keeps the name that rows began with, and does not guess between two chains' rows", async () => {
    const choose = (...stored) => chooseName(client, getDeployment(), stored);
    const otherChain = `${shortName}:0x01`;
    assert.deepEqual([await choose(), await choose(otherChain)], [fullName, fullName]);
    assert.equal(await choose(shortName), shortName);
    await server.withFaults(PRUNED, async () => {
      assert.equal(await choose(), shortName);
      await assert.rejects(choose(fullName, otherChain), /block 0/);
    });
  });

  it("is not ready without its database, or with an indexer that is starting or has stopped following", async (t) => {
    for (let block = 0; block < 32; block++) await server.chain.skip(0n);
    const head = await client.getBlock();
    const block = { number: Number(head.number), timestamp: Number(head.timestamp) };
    const start = { block: block.number - 30 };
    const indexer = createServer(({ url }, response) =>
      response.end(JSON.stringify(url === "/start" ? start : { chain: { block } })),
    );
    t.after(() => indexer.close().closeAllConnections());
    await once(indexer.listen(0, "127.0.0.1"), "listening");
    const indexerUrl = `http://127.0.0.1:${indexer.address().port}`;
    const ask = (findRows = async () => {}) =>
      checkHealth(
        { client, deployment: getDeployment(), indexerUrl, findRows, findLead: findRows },
        () => {},
      );

    const ok = { ready: true, web: "ok", chain: "ok", indexer: "ok", worker: "is not running" };
    assert.deepEqual(await ask(), ok);
    const noDatabase = await ask(() => Promise.reject(new Error("Down")));
    assert.deepEqual(noDatabase, {
      ...ok,
      ready: false,
      web: "can't read its database",
      worker: "is not known",
    });
    block.number -= 30;
    assert.deepEqual(await ask(), ok);
    // As Ponder is when it first says "ready": it has only the blocks that it takes as final.
    start.block += 30;
    assert.deepEqual(await ask(), { ...ok, ready: false, indexer: "is catching up" });
    start.block -= 30;
    block.timestamp -= 600;
    assert.deepEqual(await ask(), { ...ok, ready: false, indexer: "is behind the chain" });
  });
});
