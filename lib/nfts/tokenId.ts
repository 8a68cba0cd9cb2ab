import { maxUint256 } from "viem";

/** The token id in a text such as "7" or "#7", or undefined if it is not one. */
export function readTokenId(text: string): bigint | undefined {
  const digits = /^\s*#?(\d{1,78}|0x[0-9a-f]{1,64})\s*$/i.exec(text)?.[1];
  return digits && BigInt(digits) <= maxUint256 ? BigInt(digits) : undefined;
}
