import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { BLANK_METADATA, readMetadata } from "@/lib/editor/metadata";
import { chooseBackdrop } from "@/lib/metadata/backdrop";
import { resolveLink } from "@/lib/metadata/gateways";
import { toMetadata } from "@/lib/metadata/metadata";
import { parseSettings } from "@/server/config/settings";

const gateways = { ipfs: "https://i.example", arweave: "https://a.example" };

describe("files on IPFS and Arweave", () => {
  it("are read through the gateways, with the id's case kept", () => {
    for (const [uri, link] of [
      ["ipfs://QmAb/my key.json", "https://i.example/ipfs/QmAb/my%20key.json"],
      [" IPFS://ipfs/QmAb?filename=a ", "https://i.example/ipfs/QmAb?filename=a"],
      ["ipns://keys.example/1", "https://i.example/ipns/keys.example/1"],
      ["ar://-A_b/1", "https://a.example/-A_b/1"],
      ["https://b.example/1", "https://b.example/1"],
    ])
      assert.equal(resolveLink(uri, gateways), link);
  });

  it("reach nothing else on a gateway", () => {
    for (const uri of [
      "ipfs://",
      "ipfs://../api",
      "ipfs://Qm/%2e%2e/../api",
      "ar://a@b.example",
      1,
    ])
      assert.equal(resolveLink(uri, gateways), undefined, uri);
  });

  it("can be named in an access's form", () => {
    const draft = { ...BLANK_METADATA, name: "A", image: "ar://Ab", link: "ipfs://QmAb" };
    assert.deepEqual(readMetadata(draft).problems, []);
    assert.equal(readMetadata({ ...draft, source: "link" }).value, "ipfs://QmAb");
  });

  it("have gateways that settings name", () => {
    const parse = (IPFS_GATEWAY) =>
      parseSettings({
        ...{ CHAIN_ID: "1", RPC_URL: "https://rpc.example", PUBLIC_RPC_URL: "https://rpc.example" },
        ...{ SESSION_SECRET: "0123456789abcdef".repeat(2), APP_ORIGIN: "https://app.example" },
        ...{ IPFS_GATEWAY, ARWEAVE_GATEWAY: "https://a.example/" },
      }).gateways;
    assert.deepEqual(parse("https://i.example/ipfs/"), gateways);
    assert.throws(() => parse("http://i.example"), /IPFS_GATEWAY must be an https/);
    assert.throws(() => parse("https://me:key@i.example"), /no query or password/);
  });
});

describe("a token's picture", () => {
  it("may be an SVG in image_data, and nothing else there", () => {
    const imageOf = (fields) => toMetadata(fields, gateways).image;
    assert.equal(
      decodeURIComponent(imageOf({ image: "", image_data: '<svg fill="#fff"></svg>\ud800' })),
      'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" fill="#fff"></svg>',
    );
    assert.equal(imageOf({ image: "ar://Ab", image_data: "<svg >" }), "https://a.example/Ab");
    for (const image_data of ["<p>", "data:text/html,<svg >", {}])
      assert.equal(imageOf({ image_data }), undefined);
  });

  it("gets a backdrop on which all of it shows", () => {
    const [white, black, clear] = [
      [255, 255, 255, 255],
      [0, 0, 0, 255],
      [0, 0, 0, 0],
    ];
    const choose = (...pixels) => chooseBackdrop(Uint8ClampedArray.from(pixels.flat()));
    assert.equal(choose(white, clear), "rgb(24 24 24)");
    assert.equal(choose(black, clear), "rgb(255 255 255)");
    assert.equal(choose(white, black, clear), "rgb(140 140 140)");
    assert.equal(choose(clear), "rgb(255 255 255)");
  });
});
