import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { encodeFunctionData, erc20Abi, HttpRequestError, pad, stringToHex } from "viem";

import { isOutage } from "@/lib/chain/rpcFailure";
import { getCurrency, NotATokenError } from "@/lib/money/currency";
import { setUp } from "@/test/tx/setup";

describe("a currency's details", () => {
  it("survive metadata that is missing, absurd or not a string", async () => {
    const { chain, context } = await setUp();
    const { address, write } = await chain.viem.deployContract("Parrot");
    const teach = (functionName, answer, args = []) =>
      write.teach([encodeFunctionData({ abi: erc20Abi, functionName, args }), answer]);
    const read = () => getCurrency(context.client, { address });

    await assert.rejects(read(), NotATokenError);
    await teach("balanceOf", pad("0x00"), [address]);
    assert.deepEqual(await read(), {
      address,
      symbol: "units",
      name: "Unnamed token",
      decimals: 0,
      isKnown: false,
    });

    await teach("symbol", stringToHex("MKR", { size: 32 }));
    await teach("name", "0x1234");
    await teach("decimals", pad("0xffff"));
    assert.deepEqual(await read(), {
      address,
      symbol: "MKR",
      name: "Unnamed token",
      decimals: 0,
      isKnown: false,
    });
  });

  it("are never guessed when the node fails to answer", async () => {
    const { context, node, token } = await setUp();
    const failures = [
      new HttpRequestError({ url: "http://127.0.0.1" }),
      { code: -32_000, message: "header not found" },
    ];
    for (const failure of failures) {
      node.eth_call = ([{ data }], pass) =>
        data === "0x313ce567" ? Promise.reject(failure) : pass();
      await assert.rejects(getCurrency(context.client, { address: token.address }), isOutage);
    }
  });
});
