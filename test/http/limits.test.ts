import assert from "node:assert/strict";
import { globSync, readFileSync } from "node:fs";
import { after, before, describe, it } from "node:test";

import { readListing } from "@/server/checkout/listing";
import { parseSettings } from "@/server/config/settings";
import { closeDatabase } from "@/server/db/database";
import { identifyClient } from "@/server/http/clientAddress";
import { countRequest, LIMITS } from "@/server/http/limits";

import { oneTime } from "../access/setup";
import { Browser, getServer } from "../support/server";

describe("the limits of routes", () => {
  before(getServer);
  after(closeDatabase);

  it("cover every route, and are the ones in the manual", () => {
    // A handler that is written as a file of Next's own would have no limit.
    assert.deepEqual(globSync("app/{**,.*/**}/route.ts").sort(), [
      "app/.well-known/openid-configuration/route.ts",
      "app/api/[...path]/route.ts",
      "app/sitemap.xml/route.ts",
    ]);
    const manual = readFileSync("docs/gate.md", "utf8");
    for (const [name, { perAccount, perAddress, bodyBytes }] of Object.entries(LIMITS)) {
      const body = bodyBytes ? `${Math.floor(bodyBytes / 1_024).toLocaleString("en")} KiB` : "none";
      const cells = [`\`${name}\``, perAccount, perAddress, body];
      const row = cells.map((cell) => `\\| ${cell.toLocaleString("en")} +`).join("");
      assert.match(manual, new RegExp(row));
    }
  });

  it("stop one client at its rate, whatever address it claims, and no other", async () => {
    const browser = new Browser();
    const ask = (claim) =>
      browser.get("me/deadlines.ics", {
        "x-forwarded-for": `198.51.100.${claim}, ${browser.address}`,
      });
    for (let count = 1; count <= 60; count++) assert.equal((await ask(count)).status, 404);

    const { status, headers, body } = await ask(61);
    assert.equal(status, 429);
    assert.match(body.error, /60 a minute/);
    assert.ok(headers.get("retry-after") >= 1 && headers.get("retry-after") <= 60);
    assert.equal((await browser.get("session")).status, 200);
    assert.equal((await new Browser().get("me/deadlines.ics")).status, 404);
  });

  it("leave an access's page to the browser once a client has had 1,000 in a minute", async () => {
    const { open } = await getServer();
    const { id } = await open(oneTime());
    const from = ({ address }) => new Headers({ "x-forwarded-for": address });
    const eager = from(new Browser());
    for (let count = 1; count < 1_000; count++) await countRequest(eager, "page");
    assert.equal(await readListing(id + 1n, eager), "missing");
    assert.equal(await readListing(id, eager), "unknown");
    assert.equal((await readListing(id, from(new Browser()))).id, id);
  });

  it("refuse a long address, and a body that is large, endless or not JSON", async () => {
    const browser = new Browser();
    for (const route of ["health", "index/pools", "access/1/check", "session"]) {
      assert.equal((await browser.get(`${route}?q=${"a".repeat(2_000)}`)).status, 414, route);
    }
    const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(999)) });
    for (const [body, headers, status, cause] of [
      ["{}", { "content-length": "16385" }, 413, /at most 16384 bytes/],
      [endless, {}, 413, /at most 16384 bytes/],
      ["{}", { "content-type": "text/plain" }, 415, /application\/json/],
      ["{", {}, 400, /not valid JSON/],
      [undefined, {}, 400, /not valid JSON/],
      ["null", {}, 400, /expected object/],
    ]) {
      const answer = await browser.ask("POST", "session", body, headers);
      assert.equal(answer.status, status);
      assert.match(answer.body.error, cause);
    }
  });

  it("refuse every write that another site's page sends", async () => {
    const staff = `access/1/staff/0x${"1".repeat(40)}`;
    for (const [method, route] of [
      ...["session/nonce", "session", "access/1/door"].map((route) => ["POST", route]),
      ...["access/1/content/1", staff].map((route) => ["PUT", route]),
      ...["session", staff].map((route) => ["DELETE", route]),
    ]) {
      for (const origin of ["https://other.example", "http://latchkey.example", "null", ""]) {
        const { status, body } = await new Browser().ask(method, route, {}, { origin });
        assert.equal(status, 403, `${method} ${route} from ${origin}`);
        assert.match(body.error, /only from https:\/\/latchkey\.example/);
      }
    }
  });
});

describe("a client's identity", () => {
  const identify = (forwarded, proxies) =>
    identifyClient(
      new Headers({ "x-forwarded-for": forwarded, "x-latchkey-peer": "::ffff:192.0.2.9" }),
      proxies,
    );

  it("is what our outermost proxy saw, or else the socket", () => {
    const chain = "192.0.2.1, 192.0.2.2:4711,192.0.2.3";
    assert.deepEqual(
      [0, 1, 2, 4].map((proxies) => identify(chain, proxies)),
      ["192.0.2.9", "192.0.2.3", "192.0.2.2", "192.0.2.9"],
    );
    assert.equal(identify("nonsense", 1), "192.0.2.9");
  });

  it("is one for a whole IPv6 /64", () => {
    for (const address of ["2001:db8:0:1::5", "[2001:0DB8::1:a:b:c:d]:443"]) {
      assert.equal(identify(address, 1), "2001:db8:0:1::/64");
    }
  });

  it("has settings, which expect a proxy only under https", () => {
    const parse = (more) =>
      parseSettings({
        ...{ CHAIN_ID: "1", RPC_URL: "https://rpc.example", PUBLIC_RPC_URL: "https://rpc.example" },
        ...{ SESSION_SECRET: "0123456789abcdef".repeat(2), APP_ORIGIN: "https://a.example" },
        ...more,
      });
    const proxies = [{}, { APP_ORIGIN: "http://a.example" }, { TRUSTED_PROXIES: "0" }];
    assert.deepEqual(
      proxies.map((more) => parse(more).trustedProxies),
      [1, 0, 0],
    );
    assert.equal(parse({ RATE_LIMIT_FACTOR: "0.5" }).rateLimitFactor, 0.5);
    assert.throws(() => parse({ RATE_LIMIT_FACTOR: "0" }), /RATE_LIMIT_FACTOR must be a number/);
    assert.throws(() => parse({ TRUSTED_PROXIES: "true" }), /TRUSTED_PROXIES must be the number/);
  });
});
