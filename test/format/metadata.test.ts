import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { indexUrl } from "@/lib/indexer/client";
import { decodeMetadata, loadMetadata } from "@/lib/metadata/metadata";
import { safeImage, safeLink } from "@/lib/text/url";

const base64 = (value) =>
  `data:application/json;base64,${Buffer.from(JSON.stringify(value)).toString("base64")}`;

describe("other people's metadata", () => {
  it("reads base64, percent-encoded and plain data URIs", () => {
    const json = JSON.stringify({ name: "Café 100% 🔑" });
    const uris = [
      base64(JSON.parse(json)),
      `data:application/json,${encodeURIComponent(json)}`,
      `data:application/json;utf8,${json}`,
    ];
    for (const uri of uris) assert.equal(decodeMetadata(uri).name, "Café 100% 🔑");
  });

  it("gives nothing for what is malformed", () => {
    const uris = [
      "",
      "data:",
      "data:;base64,***",
      "data:,%zz",
      base64([1]),
      base64(null),
      "ipfs://x",
    ];
    for (const uri of uris) assert.equal(decodeMetadata(uri), undefined, uri);
  });

  it("drops fields of the wrong type, unsafe links and hidden characters", () => {
    const uri = base64({
      name: "Ticket\u202e\u0000",
      description: { toString: 1 },
      image: "javascript:alert(1)",
      external_url: "http://example.com",
      attributes: [
        null,
        { trait_type: "Seat", value: 7 },
        { trait_type: "Odd", value: { toString: 1 } },
      ],
    });
    assert.deepEqual(decodeMetadata(uri), {
      name: "Ticket",
      description: undefined,
      image: undefined,
      externalUrl: undefined,
      attributes: [{ name: "Seat", value: "7" }],
    });
  });

  it("never fetches outside a browser", async (t) => {
    const fetch = t.mock.method(globalThis, "fetch", async () => new Response("{}"));
    assert.equal(await loadMetadata("https://example.com/1.json"), undefined);
    assert.equal(fetch.mock.callCount(), 0);
  });

  it("allows only https links, and https or inline pictures", () => {
    assert.equal(safeLink(" https://example.com/a b"), "https://example.com/a%20b");
    for (const link of [
      "https://bank.example@example.com",
      "//example.com",
      "data:text/html,x",
      5,
    ]) {
      assert.equal(safeLink(link), undefined);
    }
    assert.equal(safeImage("data:image/svg+xml,<svg/>"), "data:image/svg+xml,<svg/>");
    assert.equal(safeImage("data:text/html,<p>"), undefined);
  });

  it("keeps a search as one parameter of a query", () => {
    assert.equal(
      indexUrl("pools", { q: "a&b=#", id: 1n, none: undefined }),
      "/api/index/pools?q=a%26b%3D%23&id=1",
    );
  });
});
