import { zeroAddress, zeroHash } from "viem";

import { describeCall, ETH, NO_PERMIT, type Call } from "@/lib/chain/call";
import type { AccessContracts } from "@/lib/config/deployment";
import { accessRegistryAbi } from "@/lib/generated/accessRegistry";
import { FUNDING_METHODS, type SignedCall } from "@/lib/relay/types";

/** Sends another account's signed call. The sender pays its gas, and its cost if that is ETH or it names no payer. */
export function relayCall({
  contracts,
  signed,
}: {
  contracts: AccessContracts;
  signed: SignedCall;
}): Call {
  const { message, signature, funding = { method: "allowance" } } = signed;
  const paying = {
    method: FUNDING_METHODS.indexOf(funding.method),
    signature: funding.signature ?? "0x",
    authorizationNonce: funding.authorizationNonce ?? zeroHash,
    permit: funding.permit ?? NO_PERMIT,
  };
  const senderPays = message.currency === ETH || message.payer === zeroAddress;
  return describeCall({
    address: contracts.AccessRegistry,
    abi: accessRegistryAbi,
    functionName: "relay",
    args: [message, signature, paying],
    spend: senderPays ? { currency: message.currency, amount: message.maxCost } : undefined,
  });
}

/** Voids the signed call or hand-over that has this nonce. It can be signed and relayed itself. */
export function cancelSignature({
  contracts,
  nonce,
}: {
  contracts: AccessContracts;
  nonce: bigint;
}): Call {
  return describeCall({
    address: contracts.AccessRegistry,
    abi: accessRegistryAbi,
    functionName: "cancelNonce",
    args: [nonce],
  });
}
