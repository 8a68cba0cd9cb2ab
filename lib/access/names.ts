import type { Address, Hash } from "viem";

import { keyOf } from "@/lib/access/numbers";
import { MAX_NAME_BYTES, type ConnectionName } from "@/lib/access/types";
import type { JobWords } from "@/lib/access/words";
import { isolate } from "@/lib/text/direction";
import { cleanText } from "@/lib/text/userText";

const MAX_TITLE_LENGTH = 200;

export function accessTitle(id: bigint | string, name: string | null | undefined): string {
  return cleanText(name, MAX_TITLE_LENGTH) ?? `Access #${id}`;
}

/** The name of a role or a stage, safe to show. */
export function partName(name: string): string {
  return cleanText(name, MAX_NAME_BYTES) ?? "Unnamed";
}

interface HasRoles {
  roles: readonly { id: number; name: string }[];
}

export function roleName(access: HasRoles | undefined, role: number): string {
  return partName(access?.roles.find(({ id }) => id === role)?.name ?? "");
}

/** Some roles' names with commas, for a sentence. Empty for none. */
export function roleNames({ roles }: HasRoles, ids: readonly number[]): string {
  return roles
    .filter(({ id }) => ids.includes(id))
    .map(({ name }) => isolate(partName(name)))
    .join(", ");
}

const ORDINALS = new Intl.PluralRules("en", { type: "ordinal" });
const SUFFIXES: Partial<Record<Intl.LDMLPluralRule, string>> = { one: "st", two: "nd", few: "rd" };

/** What people call a connection's number: "1st connection" for 0. */
export function connectionTitle(number: number, { purchase }: JobWords): string {
  return `${number + 1}${SUFFIXES[ORDINALS.select(number + 1)] ?? "th"} ${purchase}`;
}

/** Reads a connection's number from a URL. Anything else gives 0. */
export function readNumber(text: string | null | undefined): number {
  return /^\d{1,2}$/.test(text ?? "") ? Number(text) : 0;
}

/** The app's page for an account's connections, with the named one on top. */
export function connectionPath(accessId: bigint | string, name: ConnectionName): string {
  const { account, number } = keyOf(name);
  return `/access/${accessId}?member=${account}${number > 0 ? `&number=${number}` : ""}`;
}

/** The app's page for what a member paid in one transaction. */
export function receiptPath(payment: {
  accessId: bigint | string;
  account: Address;
  transactionHash: Hash;
}): string {
  return `/access/${payment.accessId}/receipt?member=${payment.account}&transaction=${payment.transactionHash}`;
}
