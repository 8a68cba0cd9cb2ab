import { decodeAbiParameters, encodeAbiParameters, type Address } from "viem";

import {
  decodeDisputes,
  DISPUTE_RULES,
  disputeTurn,
  encodeDisputes,
  type DisputeTerms,
} from "@/lib/trust/disputes";
import { turnOf } from "@/lib/trust/turn";
import type { TrustModel } from "@/lib/trust/types";

export const MAX_STAGES = 32;

export interface Stage {
  name: string;
  amount: bigint;
  /** Seconds from funding in which the holder must deliver. */
  deliveryWindow: bigint;
}

/** Model 3: the member funds one stage at a time, and approval releases it. */
export interface StagesTerms {
  model: "stages";
  currency: Address;
  stages: readonly Stage[];
  /** Seconds from one stage's release in which the member must fund the next. */
  fundingWindow: bigint;
  disputes: DisputeTerms;
  maxAdvance: bigint;
}

const CONFIG = [
  {
    type: "tuple",
    components: [
      {
        name: "stages",
        type: "tuple[]",
        components: [
          { name: "name", type: "string" },
          { name: "amount", type: "uint128" },
          { name: "deliveryWindow", type: "uint32" },
        ],
      },
      { name: "fundingWindow", type: "uint32" },
      DISPUTE_RULES,
    ],
  },
] as const;

const PHASES = ["funded", "delivered", "disputed", "unfunded", "done"] as const;

export const stagesModel: TrustModel<StagesTerms> = {
  number: 3,

  encode: ({ stages, fundingWindow, disputes, maxAdvance }) => ({
    price: stages[0]?.amount ?? 0n,
    maxAdvance: Number(maxAdvance),
    ...(disputes.arbiter && { agent: disputes.arbiter }),
    config: encodeAbiParameters(CONFIG, [
      {
        stages: stages.map((stage) => ({ ...stage, deliveryWindow: Number(stage.deliveryWindow) })),
        fundingWindow: Number(fundingWindow),
        disputes: encodeDisputes(disputes),
      },
    ]),
  }),

  decode({ currency, maxAdvance, agent, config }) {
    const [{ stages, fundingWindow, disputes }] = decodeAbiParameters(CONFIG, config);
    return {
      model: "stages",
      currency,
      stages: stages.map((stage) => ({ ...stage, deliveryWindow: BigInt(stage.deliveryWindow) })),
      fundingWindow: BigInt(fundingWindow),
      disputes: decodeDisputes(disputes, agent),
      maxAdvance: BigInt(maxAdvance),
    };
  },

  turn({ disputes }, { state, isOpen }) {
    const deadline = state.clock;
    switch (PHASES[state.phase]) {
      case "funded":
        return turnOf("funded", {
          waitingOn: ["holder"],
          deadline,
          moves: { holder: ["deliver", "giveUp"], member: ["giveUp"] },
        });
      case "delivered":
        return turnOf("delivered", {
          waitingOn: ["member"],
          deadline,
          moves: { member: ["approve", "dispute"], holder: ["giveUp"] },
        });
      case "disputed":
        return disputeTurn(disputes, state);
      case "unfunded":
        if (!isOpen) return turnOf("done");
        return turnOf("unfunded", { waitingOn: ["member"], deadline, moves: { member: ["fund"] } });
      default:
        return turnOf("done");
    }
  },
};
