import { hexToBigInt, maxUint128, zeroAddress, type Address } from "viem";

import { percentUp } from "@/lib/trust/percent";
import { turnOf } from "@/lib/trust/turn";
import { BASIS_POINTS, type ConnectionState, type Move, type Turn } from "@/lib/trust/types";

/** How models 3 and 4 settle a disagreement. Windows are in seconds. */
export interface DisputeTerms {
  /** The time in which to approve or dispute. Silence is approval. */
  reviewWindow: bigint;
  /** The time from the start of a dispute until the fallback applies. */
  disputeWindow: bigint;
  arbiter?: Address;
  /** Taken from the disputed sum, on a ruling only. */
  arbiterFeeBps: bigint;
  /** The member's part if the dispute runs out. */
  fallbackToMemberBps: bigint;
}

export const DISPUTE_RULES = {
  name: "disputes",
  type: "tuple",
  components: [
    { name: "reviewWindow", type: "uint32" },
    { name: "disputeWindow", type: "uint32" },
    { name: "arbiterFee", type: "uint16" },
    { name: "fallbackToMember", type: "uint16" },
  ],
} as const;

interface RawRules {
  reviewWindow: number;
  disputeWindow: number;
  arbiterFee: number;
  fallbackToMember: number;
}

export function encodeDisputes(terms: DisputeTerms): RawRules {
  return {
    reviewWindow: Number(terms.reviewWindow),
    disputeWindow: Number(terms.disputeWindow),
    arbiterFee: Number(terms.arbiterFeeBps),
    fallbackToMember: Number(terms.fallbackToMemberBps),
  };
}

export function decodeDisputes(rules: RawRules, agent: Address): DisputeTerms {
  return {
    reviewWindow: BigInt(rules.reviewWindow),
    disputeWindow: BigInt(rules.disputeWindow),
    ...(agent !== zeroAddress && { arbiter: agent }),
    arbiterFeeBps: BigInt(rules.arbiterFee),
    fallbackToMemberBps: BigInt(rules.fallbackToMember),
  };
}

/** An open dispute. Every split is named by the member's part, and the holder gets the rest. */
export interface Dispute {
  amount: bigint;
  memberOffer: bigint | undefined;
  holderOffer: bigint | undefined;
  /** What a ruling costs. The arbiter divides what is left. */
  arbiterFee: bigint;
  fallbackToMember: bigint;
}

/** Reads the state of a connection whose turn's phase is "disputed". */
export function getDispute(terms: DisputeTerms, { held, data }: ConnectionState): Dispute {
  const offers = hexToBigInt(data);
  const offer = (plusOne: bigint): bigint | undefined =>
    plusOne === 0n ? undefined : plusOne - 1n;
  return {
    amount: held,
    memberOffer: offer(offers >> 128n),
    holderOffer: offer(offers & maxUint128),
    arbiterFee: percentUp(held, terms.arbiterFeeBps),
    fallbackToMember: (held * terms.fallbackToMemberBps) / BASIS_POINTS,
  };
}

export function disputeTurn(terms: DisputeTerms, state: ConnectionState): Turn {
  const { memberOffer, holderOffer } = getDispute(terms, state);
  const facing = (offer: bigint | undefined): Move[] =>
    offer === undefined ? ["offer", "giveUp"] : ["accept", "offer", "giveUp"];
  return turnOf("disputed", {
    waitingOn: terms.arbiter ? ["member", "holder", "agent"] : ["member", "holder"],
    deadline: state.clock,
    moves: {
      member: facing(holderOffer),
      holder: facing(memberOffer),
      agent: terms.arbiter ? ["rule"] : [],
    },
  });
}
