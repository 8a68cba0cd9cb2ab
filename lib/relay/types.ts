import type { Address, Hex } from "viem";

import type { Permit } from "@/lib/chain/call";

/** The contract's `Method`, in order. */
export const FUNDING_METHODS = ["allowance", "permit", "authorization"] as const;
export type FundingMethod = (typeof FUNDING_METHODS)[number];

export interface CallMessage {
  account: Address;
  /** The zero address means whoever sends it. */
  payer: Address;
  currency: Address;
  maxCost: bigint;
  data: Hex;
  nonce: bigint;
  deadline: bigint;
}

export interface Funding {
  method: FundingMethod;
  /** The payer's ERC-3009 authorisation or, from a third account, their signature of the call. */
  signature?: Hex;
  /** The hash of the call that an authorisation is for. */
  authorizationNonce?: Hex;
  permit?: Permit;
}

/** All that anyone needs to send a call for its signer. */
export interface SignedCall {
  message: CallMessage;
  signature: Hex;
  /** Missing while a payer other than the signer has yet to add theirs. */
  funding?: Funding;
}
