import { maxUint256 } from "viem";

/** The token id in a text such as "7" or "#7", or undefined if it is not one. */
export function readTokenId(text: string): bigint | undefined {
  const digits = /^\s*#?(\d{1,78}|0x[0-9a-f]{1,64})\s*$/i.exec(text)?.[1];
  return digits && BigInt(digits) <= maxUint256 ? BigInt(digits) : undefined;
}

/** "#7". An id that is really a hash is cut in the middle. */
export function formatNftId(id: bigint): string {
  const digits = String(id);
  return `#${digits.length > 12 ? `${digits.slice(0, 5)}…${digits.slice(-5)}` : digits}`;
}
