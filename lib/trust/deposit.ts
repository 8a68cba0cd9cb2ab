import { decodeAbiParameters, encodeAbiParameters, type Address } from "viem";

import {
  decodeDisputes,
  DISPUTE_RULES,
  disputeTurn,
  encodeDisputes,
  type DisputeTerms,
} from "@/lib/trust/disputes";
import { turnOf } from "@/lib/trust/turn";
import type { Move, TrustModel } from "@/lib/trust/types";

/** Model 4: `startAmount` goes to the holder at once, and `deposit` is held until the end. */
export interface DepositTerms {
  model: "deposit";
  currency: Address;
  startAmount: bigint;
  deposit: bigint;
  /** The holder, for the rest of the price. The member, for a security deposit. */
  dueTo: "holder" | "member";
  duration: bigint;
  disputes: DisputeTerms;
  maxAdvance: bigint;
}

const CONFIG = [
  { type: "tuple", components: [{ name: "rest", type: "uint128" }, DISPUTE_RULES] },
] as const;

/** What has become of the deposit, by the state's `phase`. */
export const DEPOSIT_PHASES = ["held", "disputed", "toHolder", "toMember", "split"] as const;

export const depositModel: TrustModel<DepositTerms> = {
  number: 4,

  encode({ startAmount, deposit, dueTo, duration, disputes, maxAdvance }) {
    const rest = dueTo === "holder" ? deposit : 0n;
    return {
      price: startAmount + rest,
      deposit: deposit - rest,
      duration: Number(duration),
      maxAdvance: Number(maxAdvance),
      ...(disputes.arbiter && { agent: disputes.arbiter }),
      config: encodeAbiParameters(CONFIG, [{ rest, disputes: encodeDisputes(disputes) }]),
    };
  },

  decode({ currency, price, deposit, duration, maxAdvance, agent, config }) {
    const [{ rest, disputes }] = decodeAbiParameters(CONFIG, config);
    return {
      model: "deposit",
      currency,
      startAmount: price - rest,
      deposit: deposit + rest,
      dueTo: rest === 0n ? "member" : "holder",
      duration: BigInt(duration),
      disputes: decodeDisputes(disputes, agent),
      maxAdvance: BigInt(maxAdvance),
    };
  },

  turn({ dueTo, duration, disputes }, { state, isOpen, now }) {
    const phase = DEPOSIT_PHASES[state.phase];
    if (phase === "disputed") return disputeTurn(disputes, state);
    if (phase !== "held") return turnOf(isOpen ? "running" : "done");

    const reviewer = dueTo === "member" ? "holder" : "member";
    const opensAt = state.start + duration;
    const review: Move[] = now >= opensAt ? ["approve", "dispute"] : ["giveUp"];
    return turnOf(now >= opensAt ? "review" : "held", {
      waitingOn: [reviewer],
      opensAt,
      deadline: state.clock,
      moves: { [dueTo]: ["giveUp"], [reviewer]: review },
    });
  },
};
