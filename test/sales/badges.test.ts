import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { erc721Abi } from "viem";

import { createBadge, getBadge } from "@/lib/sales/badges";
import { matchReturnUrl } from "@/lib/site/returns";

import { DAY, oneTime } from "../access/setup";
import { setUpSales } from "./setup";

const { chain, client, registry, sell, send, holder, alice, bob } = await setUpSales();

describe("a badge", () => {
  it("answers ERC-721's balanceOf with the seats that let an account in now", async () => {
    const access = await sell([
      { terms: oneTime(), options: { maxQuantity: 3 } },
      { terms: oneTime({ duration: DAY }) },
    ]);
    assert.equal(await getBadge(client, access.ref), undefined);
    const badges = [];
    for (const role of [0, 1, 2]) {
      for (const sender of [bob, alice]) await send(sender, createBadge({ ...access.ref, role }));
      badges.push(chain.contractAt(await getBadge(client, { ...access.ref, role }), erc721Abi));
    }
    const balances = (account) => Promise.all(badges.map((badge) => badge.read.balanceOf(account)));

    await access.join(alice, 1, { quantity: 3 });
    await access.join(alice, 2, { number: 1 });
    assert.deepEqual(
      [await balances(alice), await balances(bob)],
      [
        [4n, 3n, 1n],
        [0n, 0n, 0n],
      ],
    );
    await chain.skip(DAY);
    assert.deepEqual(await balances(alice), [3n, 3n, 0n]);
    assert.equal(await badges[2].read.name(), `Latchkey access ${access.id}, role 2`);
  });
});

describe("an access's URI", () => {
  it("reads back whole as it goes between short, long and none", async () => {
    const access = await sell([{ terms: oneTime() }]);
    const generated = await registry.read.getMetadataUri(access.id);
    for (const uri of [
      "a".repeat(96),
      "é".repeat(49),
      "b".repeat(8_192),
      "c",
      "d".repeat(97),
      "",
    ]) {
      await registry.by(holder).setMetadataUri(access.id, uri);
      assert.equal(await registry.read.getMetadataUri(access.id), uri || generated);
    }
  });
});

describe("a return address", () => {
  it("is followed only to a listed page, with the seller's own query", () => {
    const follow = (asked) => matchReturnUrl(asked, ["https://shop.example/thanks"])?.href;
    assert.equal(
      follow("https://SHOP.example/thanks?order=7"),
      "https://shop.example/thanks?order=7",
    );
    const others = [
      "https://shop.example/thanks/../out",
      "https://shop.example.evil.example/thanks",
      "https://shop.example@evil.example/thanks",
      "http://shop.example/thanks",
      "//shop.example/thanks",
      "javascript:alert(1)",
      "https://shop.example:8443/thanks",
    ];
    assert.deepEqual(others.filter(follow), []);
  });
});
