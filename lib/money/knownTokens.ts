import type { Address } from "viem";

import type { Deployment } from "@/lib/config/deployment";

const TOKEN_CONTRACTS = ["DemoDollar", "RewardsToken", "HexMock", "HEX"];

/** The ERC-20s that a deployment names. Their symbols can be trusted. */
export function getKnownTokens(deployment: Deployment): Address[] {
  const contracts: Partial<Record<string, Address>> = deployment.contracts;
  return TOKEN_CONTRACTS.flatMap((name) => contracts[name] ?? []);
}
