import { maxUint256, type Address } from "viem";

import { MAX_ROLE_ID } from "@/lib/access/types";
import { parseAddress } from "@/lib/chain/address";
import { Refusal } from "@/server/http/refusal";

export function readAccessId(text: string): bigint {
  if (/^\d{1,78}$/.test(text) && BigInt(text) <= maxUint256) return BigInt(text);
  throw new Refusal(400, "The access id must be a whole number, such as 1.");
}

export function readRole(text: string): number {
  if (/^[1-9]\d{0,2}$/.test(text) && Number(text) <= MAX_ROLE_ID) return Number(text);
  throw new Refusal(400, `The role must be a whole number from 1 to ${MAX_ROLE_ID}.`);
}

/** Each `role` in a URL's query. */
export function readRoles(url: URL): number[] {
  const texts = url.searchParams.getAll("role");
  if (texts.length <= MAX_ROLE_ID) return texts.map(readRole);
  throw new Refusal(400, `Name at most ${MAX_ROLE_ID} roles.`);
}

/** A whole number from 1 to `max` in a URL's query, or undefined if it is not there. */
export function readCount(url: URL, name: string, max: number): number | undefined {
  const text = url.searchParams.get(name);
  if (text === null) return undefined;
  if (/^[1-9]\d*$/.test(text) && Number(text) <= max) return Number(text);
  throw new Refusal(400, `“${name}” must be a whole number from 1 to ${max}.`);
}

/** The one account among the values of a parameter. */
export function readAccount(...values: string[]): Address {
  if (values.length > 1) throw new Refusal(400, "Give one account, not several.");
  const parsed = parseAddress(values[0] ?? "");
  if (parsed.status === "ok") return parsed.address;
  const cause = parsed.status === "empty" ? "It is missing: add ?account=0x…" : parsed.message;
  throw new Refusal(400, `The account is not valid. ${cause}`);
}

/** The `?token=` of a link that the server made. One of another shape reads as one that nobody has. */
export function readToken(url: URL): string {
  const token = url.searchParams.get("token") ?? "";
  return /^[\w-]{1,64}$/.test(token) ? token : "";
}

export function isUuid(text: string): boolean {
  return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text);
}
