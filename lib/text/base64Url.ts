import { bytesToHex, hexToBytes, type Hex } from "viem";

export function toBase64Url(bytes: Hex): string {
  const base64 = btoa(String.fromCharCode(...hexToBytes(bytes)));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Undefined if the text is not base64url. */
export function fromBase64Url(text: string): Hex | undefined {
  if (!/^[\w-]*$/.test(text) || text.length % 4 === 1) return undefined;
  const bytes = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  return bytesToHex(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
}
