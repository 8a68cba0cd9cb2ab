import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { describe, it } from "node:test";

import { checkMocksAllowed } from "@/scripts/deploy/checks";
import { script } from "@/scripts/stack/child";
import { parseSettings, SETTING_NAMES } from "@/server/config/settings";
import { askIndexer } from "@/server/indexer/indexProxy";

const VALID = {
  CHAIN_ID: "8453",
  RPC_URL: "http://127.0.0.1:1/key",
  PUBLIC_RPC_URL: "http://127.0.0.1:1",
  APP_ORIGIN: "https://latchkey.example",
  SESSION_SECRET: "0123456789abcdef".repeat(2),
};

describe("settings", () => {
  it("name every problem at once, and repeat no value", () => {
    const given = {
      ...VALID,
      CHAIN_ID: "base",
      RPC_URL: "wss://key",
      APP_ORIGIN: "https://a.example/x",
    };
    assert.throws(() => parseSettings(given), {
      problems: [
        "CHAIN_ID must be a whole number above 0, such as 8453 for Base.",
        "RPC_URL must be an http:// or https:// URL.",
        "APP_ORIGIN must have no path, query or password.",
      ],
    });
  });

  it("refuse a secret that is missing, short or one letter repeated", () => {
    for (const SESSION_SECRET of [undefined, "change me", "x".repeat(64)]) {
      assert.throws(() => parseSettings({ ...VALID, SESSION_SECRET }), /SESSION_SECRET/);
    }
  });

  it("allow the demo's tools on the local chain alone", () => {
    const isDemo = (extra) => parseSettings({ ...VALID, ...extra }).isDemo;
    assert.equal(isDemo({ LATCHKEY_DEMO: "1" }), false);
    assert.equal(isDemo({ CHAIN_ID: "31337" }), false);
    assert.equal(isDemo({ LATCHKEY_DEMO: "1", CHAIN_ID: "31337" }), true);
  });

  it("give the indexer an RPC and an interval of its own", () => {
    const print = `
      const { rpc, pollingInterval } = (await import("@/indexer/ponder.config")).default.chains.chain;
      globalThis.fetch = async (url) => Response.json({ result: new Request(url).url });
      const asked = await rpc({}).request({ method: "eth_chainId" });
      console.log(JSON.stringify({ rpc: asked, pollingInterval }));`;
    const own = { INDEXER_RPC_URL: "http://127.0.0.1:1/other-key", INDEXER_POLL_SECONDS: "12" };
    const env = { ...VALID, ...own, CHAIN_ID: "31337", DEPLOYMENT_FILE: "sdk/demo.json" };
    const output = execFileSync(process.execPath, ["--import", "tsx", "-e", print], { env });
    const { rpc, pollingInterval } = JSON.parse(`${output}`);
    assert.deepEqual([rpc, pollingInterval], [own.INDEXER_RPC_URL, 12_000]);

    const { indexerRpcUrl, indexerPollSeconds } = parseSettings(VALID);
    assert.deepEqual([indexerRpcUrl, indexerPollSeconds], [VALID.RPC_URL, 4]);
    for (const INDEXER_POLL_SECONDS of ["0", "61", "often"]) {
      assert.throws(() => parseSettings({ ...VALID, INDEXER_POLL_SECONDS }), /from 0.1 to 60/);
    }
  });

  it("are all in .env.example and the deployment page", () => {
    for (const file of [".env.example", "docs/deployment.md"]) {
      const text = readFileSync(file, "utf8");
      assert.deepEqual(
        SETTING_NAMES.filter((name) => !text.includes(name)),
        ["LATCHKEY_DEMO"],
      );
    }
  });

  it("keep npm run serve from starting without a real secret", () => {
    const { status, stderr } = spawnSync(process.execPath, script("scripts/serve.ts"), {
      env: { ...process.env, ...VALID, SESSION_SECRET: "secret" },
      encoding: "utf8",
    });
    assert.equal(status, 1);
    assert.match(stderr, /SESSION_SECRET must be at least 32 random characters/);
  });
});

describe("mock tokens", () => {
  it("may go to test networks, but not to main or unknown ones", () => {
    for (const chainId of [31337, 84532, 11155111]) checkMocksAllowed(chainId);
    for (const chainId of [1, 8453, 987_654_321_012]) {
      assert.throws(() => checkMocksAllowed(chainId), /--mocks is for test networks/);
    }
  });
});

describe("the route to the indexer", () => {
  it("passes lists on, keeps the operator's routes back, and reports an outage", async () => {
    const server = createServer((request, response) =>
      response
        .writeHead(200, { "content-type": "application/json", connection: "close" })
        .end(JSON.stringify(request.url)),
    ).listen(0, "127.0.0.1");
    await once(server, "listening");
    const url = `http://127.0.0.1:${server.address().port}`;
    try {
      assert.equal(await (await askIndexer(url, ["pools"], "?page=2")).json(), "/pools?page=2");
      for (const path of [["metrics"], ["pools", "..", "metrics"], ["a/b"]]) {
        await assert.rejects(askIndexer(url, path, ""), { status: 404 });
      }
    } finally {
      await once(server.close(), "close");
    }
    await assert.rejects(askIndexer(url, ["pools"], ""), { status: 503 });
  });
});
