import { BASIS_POINTS } from "@/lib/trust/types";

export function percentUp(amount: bigint, bps: bigint): bigint {
  return (amount * bps + BASIS_POINTS - 1n) / BASIS_POINTS;
}
