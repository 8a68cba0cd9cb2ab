import type { Address } from "viem";

import type { Deployment } from "@/lib/config/deployment";

const TOKEN_CONTRACTS = ["DemoDollar", "RewardsToken", "HexMock", "HEX"];

/** Circle's own USDC, by chain id: Ethereum, Base, Sepolia and Base Sepolia. */
const USDC: Partial<Record<number, Address>> = {
  1: "0xA0b86991c6218b36c1d19D4a2e9Eb0cE3606eB48",
  8_453: "0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02913",
  11_155_111: "0x1c7D4B196Cb0C7B01d743Fbc6116a902379C7238",
  84_532: "0x036CbD53842c5426634e7929541eC2318f3dCF7e",
};

/** The ERC-20s that are offered, and whose symbols can be trusted. `added` have their checksums. */
export function getKnownTokens(deployment: Deployment, added: readonly Address[]): Address[] {
  const contracts: Partial<Record<string, Address>> = deployment.contracts;
  const tokens = [
    USDC[deployment.chainId],
    ...TOKEN_CONTRACTS.map((name) => contracts[name]),
    ...added,
  ];
  return [...new Set(tokens.filter((token) => token !== undefined))];
}
