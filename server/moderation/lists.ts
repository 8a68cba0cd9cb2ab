// The indexer knows nothing of what is hidden, so its lists are sifted on their way out.
import type { Address } from "viem";

import { readAddress } from "@/lib/chain/address";
import { isHidden, type Policy, serves } from "@/lib/policy/policy";

interface Row {
  id?: string;
  address?: string;
  tokenId?: string;
  accessId?: string;
  holder?: Address;
}

/** These offer something. Every other list is about what an account has, which it must still be able to reach. */
const OFFERS = /^accesses$|^accounts\/\w+\/(invitations|roles)$/;

/** Drops what is not served from a list of offers, and takes the words off it in any other. */
export function siftList(
  policy: Policy,
  { path, search }: { path: string; search: URLSearchParams },
  answer: Record<string, unknown>,
): Record<string, unknown> {
  // An account's balances are of its own accesses.
  const own = readAddress(/^accounts\/(\w+)\/balances$/.exec(path)?.[1] ?? "");

  function sift(row: Row): Row | [] {
    const {
      id = "",
      address = "",
      tokenId = "",
      accessId = path === "accesses" ? id : undefined,
      holder = own,
    } = row;
    if (path === "pools" && isHidden(policy, "pool", address))
      return search.has("account") ? Object.assign(row, { name: "" }) : [];
    if (path === "backed/drawable" && isHidden(policy, "backed", tokenId)) return [];
    if (accessId === undefined || serves(policy, { accessId, holder })) return row;
    return OFFERS.test(path)
      ? []
      : Object.assign(row, { accessName: null }, "roleName" in row && { roleName: "" });
  }

  const isRows = (value: unknown): value is Row[] =>
    Array.isArray(value) && typeof value[0] === "object";
  return Object.fromEntries(
    Object.entries(answer).map(([key, value]) => [
      key,
      isRows(value) ? value.flatMap(sift) : value,
    ]),
  );
}
