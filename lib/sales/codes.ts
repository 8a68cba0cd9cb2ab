// Discount codes and trials. contracts/sales/IDiscountCodes.sol gives the rules.
import { bytesToHex, concat, numberToHex, type Address, type Hex, type LocalAccount } from "viem";
import { privateKeyToAccount } from "viem/accounts";

import type { AccessContracts, AccessRef } from "@/lib/access/types";
import { describeCall, type Call } from "@/lib/chain/call";
import type { ChainReader } from "@/lib/chain/reader";
import { supports } from "@/lib/config/features";
import { discountCodesAbi } from "@/lib/generated/discountCodes";

/** A code's key is public, so guessing at it must be slow. Changing this voids every code. */
const KEY_ROUNDS = 600_000;

const REDEEM_TYPES = {
  Redeem: [
    { name: "accessId", type: "uint256" },
    { name: "account", type: "address" },
  ],
} as const;

export const MAX_CODE_LENGTH = 40;
/** In the list that the app keeps for an access. */
export const MAX_CODES = 200;
/** The most that `uses` can be. */
export const UNLIMITED_USES = 2 ** 32 - 1;

export interface Discount {
  /** The only role that it works for, or 0 for all. */
  role: number;
  /** Basis points off the price. */
  share: number;
  /** A further sum off each seat. It needs a `role`, and works while that keeps its currency. */
  sum: bigint;
  /** 0 for never. */
  expiresAt: number;
  /** How many more seats it is good for. 0 switches it off. */
  uses: number;
}

/** A code as its holder's list keeps it. */
export interface SavedCode {
  code: string;
  key: Address;
}

function codesOf({ DiscountCodes: address }: AccessContracts): {
  address: Address;
  abi: typeof discountCodesAbi;
} {
  if (!address) throw new RangeError("The first release's contracts have no codes or trials.");
  return { address, abi: discountCodesAbi };
}

/** Twelve letters and digits that nobody takes for one another, such as "7KQM-X2RD-H9TW". */
export function inventCode(): string {
  const alphabet = "23456789ABCDEFGHJKLMNPQRSTUVWXYZ";
  const pick = (): string =>
    [...crypto.getRandomValues(new Uint8Array(4))]
      .map((byte) => alphabet[byte % alphabet.length])
      .join("");
  return [pick(), pick(), pick()].join("-");
}

/** Capitals, spaces and dashes make no difference to a code. */
export function normalizeCode(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/[\s\p{Pd}]/gu, "")
    .toUpperCase();
}

/** The key that a code stands for in one access. Only its address goes on the chain. */
export async function deriveCodeKey({
  contracts,
  accessId,
  code,
}: AccessRef & { code: string }): Promise<LocalAccount> {
  const encode = (text: string): BufferSource => new TextEncoder().encode(text);
  const salt = encode(`latchkey code ${codesOf(contracts).address.toLowerCase()} ${accessId}`);
  const secret = await crypto.subtle.importKey(
    "raw",
    encode(normalizeCode(code)),
    "PBKDF2",
    false,
    ["deriveBits"],
  );
  const way = { name: "PBKDF2", hash: "SHA-256", salt, iterations: KEY_ROUNDS };
  return privateKeyToAccount(
    bytesToHex(new Uint8Array(await crypto.subtle.deriveBits(way, secret, 256))),
  );
}

/** The key of a role's trial. As an order's `code` it needs no signature, and a code may follow it. */
export function trialKey(role: number): Address {
  return numberToHex(role, { size: 20 });
}

/** An order's `code`, which works for this account only. */
export async function signCode(
  key: LocalAccount,
  { contracts, accessId, account, chainId }: AccessRef & { account: Address; chainId: number },
): Promise<Hex> {
  const signature = await key.signTypedData({
    domain: {
      name: "Latchkey discounts",
      version: "1",
      chainId,
      verifyingContract: codesOf(contracts).address,
    },
    types: REDEEM_TYPES,
    primaryType: "Redeem",
    message: { accessId, account },
  });
  return concat([key.address, signature]);
}

/**
 * What a code takes off the price of `quantity` seats, 1 by default. It throws the contract's
 * refusal if the account can't use it.
 */
export async function quoteCode(
  client: ChainReader,
  {
    contracts,
    accessId,
    role,
    account,
    price,
    code,
    quantity = 1,
  }: AccessRef & { role: number; account: Address; price: bigint; code: Hex; quantity?: number },
): Promise<bigint> {
  if (quantity !== 1 && supports(contracts, "codesBySeat")) {
    const args = [accessId, role, account, price, quantity, code] as const;
    return client.readContract({ ...codesOf(contracts), functionName: "quoteSeats", args });
  }
  const args = [accessId, role, account, price, code] as const;
  return client.readContract({ ...codesOf(contracts), functionName: "quote", args });
}

/** Undefined if this holder has not set it, or its sum is in a currency that its role has left. */
export async function getDiscount(
  client: ChainReader,
  { contracts, accessId, key }: AccessRef & { key: Address },
): Promise<Discount | undefined> {
  const args = [accessId, key] as const;
  const discount = await client.readContract({
    ...codesOf(contracts),
    functionName: "getDiscount",
    args,
  });
  return discount.share > 0 || discount.sum > 0n ? discount : undefined;
}

/** Holder only. Adds or replaces a code or a trial. */
export function setDiscount({
  contracts,
  accessId,
  key,
  discount,
}: AccessRef & { key: Address; discount: Discount }): Call {
  return describeCall({
    ...codesOf(contracts),
    functionName: "setDiscount",
    args: [accessId, key, discount],
  });
}
