// Readers of a request's path and query. An absent value is undefined; a bad one is a 400.
import type { Context } from "hono";
import { HTTPException } from "hono/http-exception";
import { isAddress, isHash, maxUint256, type Address, type Hash } from "viem";

const MAX_SEARCH_LENGTH = 200;

function badRequest(message: string): HTTPException {
  return new HTTPException(400, { message });
}

export function notFound(message: string): HTTPException {
  return new HTTPException(404, { message });
}

/** Turns a reader into one that insists: `required(readAddress, c, "account")`. */
export function required<T>(
  reader: (c: Context, name: string) => T | undefined,
  c: Context,
  name: string,
): T {
  const value = reader(c, name);
  if (value === undefined) throw badRequest(`${name} is missing.`);
  return value;
}

/** In lower case, as the tables hold it. */
export function readAddress(c: Context, name: string): Address | undefined {
  const text = readText(c, name)?.toLowerCase();
  if (text === undefined || isAddress(text)) return text;
  throw badRequest(`${name} must be an address: 0x and 40 hexadecimal digits.`);
}

export function readHash(c: Context, name: string): Hash | undefined {
  const text = readText(c, name)?.toLowerCase();
  if (text === undefined || isHash(text)) return text;
  throw badRequest(`${name} must be a hash: 0x and 64 hexadecimal digits.`);
}

/** A token's id, or any other uint256. */
export function readId(c: Context, name: string): bigint | undefined {
  const text = readText(c, name);
  if (text === undefined) return undefined;
  if (/^\d{1,78}$/.test(text) && BigInt(text) <= maxUint256) return BigInt(text);
  throw badRequest(`${name} must be a whole number that fits in 256 bits.`);
}

export function readInteger(
  c: Context,
  name: string,
  { min = 0, max = 2 ** 31 - 1 }: { min?: number; max?: number } = {},
): number | undefined {
  const text = readText(c, name);
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw badRequest(`${name} must be a whole number from ${min} to ${max}.`);
}

export function readChoice<const Choice extends string>(
  c: Context,
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  const text = readText(c, name);
  if (text === undefined || choices.includes(text as Choice)) return text as Choice | undefined;
  throw badRequest(`${name} must be one of: ${choices.join(", ")}.`);
}

export function readSearch(c: Context, name: string): string | undefined {
  const text = readText(c, name)?.replaceAll("\0", "");
  if (text === undefined || text.length <= MAX_SEARCH_LENGTH) return text;
  throw badRequest(`${name} must be at most ${MAX_SEARCH_LENGTH} characters.`);
}

function readText(c: Context, name: string): string | undefined {
  return (c.req.param(name) ?? c.req.query(name))?.trim() || undefined;
}
