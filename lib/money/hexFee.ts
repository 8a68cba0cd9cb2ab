/** A fee of 100%. Fees are fractions of this. */
export const HEX_FULL_FEE = 2n ** 64n;

/** A fee in millionths (10,000 is 1%), to the nearest. For display only. */
export function hexFeeToPpm(fee: bigint): bigint {
  return (fee * 1_000_000n + HEX_FULL_FEE / 2n) / HEX_FULL_FEE;
}
