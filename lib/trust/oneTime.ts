import type { Address } from "viem";

import { turnOf } from "@/lib/trust/turn";
import type { TrustModel } from "@/lib/trust/types";

/** Model 1: the price goes to the holder at once. */
export interface OneTimeTerms {
  model: "oneTime";
  currency: Address;
  /** May be 0. */
  price: bigint;
  /** Seconds, or 0 for ever. */
  duration: bigint;
  /** How many seconds ahead a start may be booked. */
  maxAdvance: bigint;
}

export const oneTimeModel: TrustModel<OneTimeTerms> = {
  number: 1,
  encode: ({ price, duration, maxAdvance }) => ({
    price,
    duration: Number(duration),
    maxAdvance: Number(maxAdvance),
  }),
  decode: ({ currency, price, duration, maxAdvance }) => ({
    model: "oneTime",
    currency,
    price,
    duration: BigInt(duration),
    maxAdvance: BigInt(maxAdvance),
  }),
  turn: (_terms, { isOpen }) => turnOf(isOpen ? "running" : "done"),
};
