// What a server's owner can take off its pages. The chain goes on as before, so nobody loses money by it.
import type { Address } from "viem";

import { sameAddress } from "@/lib/chain/address";

export const TARGET_KINDS = ["access", "pool", "backed"] as const;

export interface Target {
  kind: (typeof TARGET_KINDS)[number];
  /** A number, or a pool's address in lower case. */
  id: string;
}

export const MAX_REASON_LENGTH = 1_000;

export interface Policy {
  /** None: anyone may sell. */
  sellers: readonly Address[];
  hidden: readonly Target[];
}

export function isHidden(
  { hidden }: Pick<Policy, "hidden">,
  kind: Target["kind"],
  id: bigint | string,
): boolean {
  return hidden.some((one) => one.kind === kind && one.id === `${id}`.toLowerCase());
}

export function isSeller(
  { sellers }: Pick<Policy, "sellers">,
  account: Address | undefined,
): boolean {
  return sellers.length === 0 || sellers.some((seller) => sameAddress(seller, account));
}

/** Whether the server shows an access, mails for it and pays for it. */
export function serves(
  policy: Policy,
  { accessId, holder }: { accessId: bigint | string; holder: Address | undefined },
): boolean {
  return isSeller(policy, holder) && !isHidden(policy, "access", accessId);
}

export function pathOfTarget({ kind, id }: Target): string {
  return `/${kind === "pool" ? "pools" : kind}/${id}`;
}

/** The target that a link to one of its pages names. */
export function readTarget(link: string): Target | undefined {
  const [, place, id] = /\/(access|pools|backed)\/(0x[\da-f]{40}|\d+)/i.exec(link) ?? [];
  const kind = TARGET_KINDS.find((one) => place?.startsWith(one));
  return kind && id ? { kind, id: id.toLowerCase() } : undefined;
}
