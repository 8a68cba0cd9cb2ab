import type { Address } from "viem";

import { sameAddress } from "@/lib/chain/address";
import type { Pool } from "@/lib/staking/pools";
import { DAY, formatCount, formatDuration, shortAddress } from "@/lib/text/format";
import { cleanText } from "@/lib/text/userText";

export function poolName({ name, address }: Pick<Pool, "name" | "address">): string {
  return cleanText(name, 64) ?? `Pool ${shortAddress(address)}`;
}

export function countNfts(count: bigint | number): string {
  return formatCount(count, "NFT");
}

export function formatWait(seconds: bigint): string {
  return seconds === 0n ? "None" : formatDuration(seconds);
}

export function getPoolRole(
  { owner, managers }: Pool,
  account: Address | undefined,
): "owner" | "manager" | undefined {
  if (sameAddress(owner, account)) return "owner";
  return managers.some((manager) => sameAddress(manager, account)) ? "manager" : undefined;
}

/** How long before a pool runs dry its owner is told. */
export const RUNWAY_WARNING = 7n * DAY;
