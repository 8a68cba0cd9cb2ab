import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { deployUsdc } from "@/test/support/usdc";
import { PRICE, setUp } from "@/test/tx/setup";

describe("the write path, with Circle's USDC", () => {
  it("pays with a permit", async () => {
    const { chain, account, run, pay, steps, till } = await setUp();
    const usdc = await deployUsdc({ wallet: chain.wallets[0], client: chain.client });
    await usdc.mint(account, PRICE);
    await run(pay({ currency: usdc.address, permit: true }));
    assert.deepEqual(steps(), ["permit", "send"]);
    assert.equal(await chain.balance(usdc.address, till.address), PRICE);
  });
});
