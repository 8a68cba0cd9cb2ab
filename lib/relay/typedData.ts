// What accounts sign for the registry (EIP-712).
import { bytesToBigInt, type TypedDataDomain } from "viem";

import type { AccessContracts } from "@/lib/config/deployment";

export const SIGNED_CALL_TYPES = {
  SignedCall: [
    { name: "account", type: "address" },
    { name: "payer", type: "address" },
    { name: "currency", type: "address" },
    { name: "maxCost", type: "uint256" },
    { name: "data", type: "bytes" },
    { name: "nonce", type: "uint256" },
    { name: "deadline", type: "uint256" },
  ],
} as const;

export const HAND_OVER_TYPES = {
  HandOver: [
    { name: "accessId", type: "uint256" },
    { name: "connectionId", type: "uint256" },
    { name: "serial", type: "uint40" },
    { name: "quantity", type: "uint16" },
    { name: "to", type: "address" },
    { name: "nonce", type: "uint256" },
    { name: "deadline", type: "uint256" },
  ],
} as const;

export const CLAIM_TYPES = {
  Claim: [
    { name: "handOver", type: "bytes32" },
    { name: "receiver", type: "address" },
  ],
} as const;

export const INVITATION_TYPES = {
  Invitation: [
    { name: "accessId", type: "uint256" },
    { name: "account", type: "address" },
  ],
} as const;

export function registryDomain(contracts: AccessContracts, chainId: number): TypedDataDomain {
  return { name: "Latchkey", version: "1", chainId, verifyingContract: contracts.AccessRegistry };
}

/** Nonces have no order, so any number of signatures can be out at once, from any device. */
export function randomNonce(): bigint {
  return bytesToBigInt(crypto.getRandomValues(new Uint8Array(16)));
}
