import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { getAddress, zeroAddress } from "viem";

import { getKnownTokens } from "@/lib/money/knownTokens";
import { parseSettings } from "@/server/config/settings";

const BASE_USDC = "0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02913";
const DAI = "0x6B175474E89094C44Da98b954EedeAC495271d0F";

function offered(chainId, TOKENS?) {
  const { tokens } = parseSettings({
    CHAIN_ID: String(chainId),
    RPC_URL: "http://127.0.0.1:1",
    PUBLIC_RPC_URL: "http://127.0.0.1:1",
    APP_ORIGIN: "https://latchkey.example",
    SESSION_SECRET: "0123456789abcdef".repeat(2),
    TOKENS,
  });
  return getKnownTokens({ chainId, startBlock: 0, contracts: {} }, tokens);
}

describe("the tokens on offer", () => {
  it("hold USDC on each named network, and nothing on another", () => {
    assert.deepEqual(offered(8_453), [BASE_USDC]);
    for (const chainId of [1, 8_453, 84_532, 11_155_111]) {
      const [usdc] = offered(chainId);
      assert.equal(usdc, getAddress(usdc), "a slip in an address breaks its checksum");
    }
    assert.deepEqual(offered(999), []);
  });

  it("gain those of TOKENS, once each", () => {
    const typed = ` ${DAI.toLowerCase()}, ${BASE_USDC.toLowerCase()}\n${DAI},`;
    assert.deepEqual(offered(8_453, typed), [BASE_USDC, DAI]);
  });

  it("refuse a symbol, a wrong checksum and the zero address", () => {
    for (const typed of ["DAI", DAI.replace("6B", "6b"), `${DAI},${zeroAddress}`]) {
      assert.throws(() => offered(1, typed), /TOKENS must be addresses/);
    }
  });
});
