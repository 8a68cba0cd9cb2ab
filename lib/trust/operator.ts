import { decodeAbiParameters, encodeAbiParameters, type Address } from "viem";

import { percentUp } from "@/lib/trust/percent";
import { turnOf } from "@/lib/trust/turn";
import type { Move, TrustModel } from "@/lib/trust/types";

/** Model 5: a third party releases or refunds the payment, and insures it from a bond. */
export interface OperatorTerms {
  model: "operator";
  currency: Address;
  price: bigint;
  duration: bigint;
  operator: Address;
  /** The operator's part of all that is released. */
  commissionBps: bigint;
  /** The share of the price that is reserved from the operator's bond. */
  coverBps: bigint;
  /** Seconds from the scheduled end in which the operator must pay everything out. */
  decisionWindow: bigint;
  maxAdvance: bigint;
}

const CONFIG = [
  {
    type: "tuple",
    components: [
      { name: "commission", type: "uint16" },
      { name: "cover", type: "uint16" },
      { name: "decisionWindow", type: "uint32" },
    ],
  },
] as const;

/** What has become of the payment, by the state's `phase`. */
export const OPERATOR_PHASES = ["held", "paidOut", "missed"] as const;

export const operatorModel: TrustModel<OperatorTerms> = {
  number: 5,

  encode: (terms) => ({
    price: terms.price,
    duration: Number(terms.duration),
    maxAdvance: Number(terms.maxAdvance),
    agent: terms.operator,
    config: encodeAbiParameters(CONFIG, [
      {
        commission: Number(terms.commissionBps),
        cover: Number(terms.coverBps),
        decisionWindow: Number(terms.decisionWindow),
      },
    ]),
  }),

  decode({ currency, price, duration, maxAdvance, agent, config }) {
    const [{ commission, cover, decisionWindow }] = decodeAbiParameters(CONFIG, config);
    return {
      model: "operator",
      currency,
      price,
      duration: BigInt(duration),
      operator: agent,
      commissionBps: BigInt(commission),
      coverBps: BigInt(cover),
      decisionWindow: BigInt(decisionWindow),
      maxAdvance: BigInt(maxAdvance),
    };
  },

  turn(_terms, { state, isOpen, cover, now }) {
    const phase = OPERATOR_PHASES[state.phase];
    const claims: Move[] = cover > 0n ? ["claimForMember", "claimForHolder"] : [];
    const waiting = { waitingOn: ["agent"], deadline: state.clock } as const;
    // The member gave up the payment. The cover stays for claims, until a release of 0 frees it.
    if (phase === "paidOut" && cover > 0n && now < state.clock) {
      return turnOf("held", { ...waiting, moves: { agent: ["release", ...claims] } });
    }
    if (phase !== "held") return turnOf(isOpen ? "running" : "done");
    return turnOf("held", {
      ...waiting,
      moves: { agent: ["release", "refund", ...claims], member: ["giveUp"], holder: ["giveUp"] },
    });
  },
};

/** What each join reserves from the operator's bond. */
export function getCover({ price, coverBps }: OperatorTerms): bigint {
  return percentUp(price, coverBps);
}
