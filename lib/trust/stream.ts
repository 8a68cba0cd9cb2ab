import type { Address } from "viem";

import { turnOf } from "@/lib/trust/turn";
import type { ConnectionState, TrustModel } from "@/lib/trust/types";

/** Model 2: `rate` for each `period` flows each second from a prepaid balance. */
export interface StreamTerms {
  model: "stream";
  currency: Address;
  rate: bigint;
  /** Seconds. */
  period: bigint;
  /** The least that a member prepays on joining. */
  minimum: bigint;
}

export const streamModel: TrustModel<StreamTerms> = {
  number: 2,
  encode: ({ rate, period, minimum }) => ({ price: minimum, rate, duration: Number(period) }),
  decode: ({ currency, price, rate, duration }) => ({
    model: "stream",
    currency,
    rate,
    period: BigInt(duration),
    minimum: price,
  }),
  turn: (_terms, { isOpen, state }) =>
    turnOf(isOpen ? "running" : "done", {
      moves: state.held > 0n ? { member: ["giveUp"], holder: ["giveUp"] } : {},
    }),
};

/** What has not flowed yet at `now`: what a member who stopped then would get back. */
export function getStreamBalance(
  { rate, period }: StreamTerms,
  { held, start, end, clock }: ConnectionState,
  now: bigint,
): bigint {
  if (now >= end) return 0n;
  if (now <= clock) return held;
  const flowedBy = (time: bigint): bigint => (rate * (time - start)) / period;
  return held - (flowedBy(now) - flowedBy(clock));
}

/** How many whole seconds `amount` pays for. */
export function getStreamTime({ rate, period }: StreamTerms, amount: bigint): bigint {
  return (amount * period) / rate;
}
