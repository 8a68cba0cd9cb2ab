// What an account that has connections can take beside them.
import { hasSales, registryOf } from "@/lib/access/codec";
import type { Connection } from "@/lib/access/connection";
import {
  MAX_CONNECTIONS,
  type AccessContracts,
  type AccessRef,
  type Role,
} from "@/lib/access/types";
import type { ChainReader } from "@/lib/chain/reader";

/** Whether it has ended and holds no money or cover, or is only a request. */
export function isFree({ status, state, turn }: Connection): boolean {
  return status !== "open" && state.held === 0n && turn.phase === "done";
}

/**
 * The number for an account's next `join`: the lowest that is free, or else the first unused one.
 * Undefined if none is left. `holdings` is from `getHoldings`.
 */
export function findFreeNumber(order: {
  contracts: AccessContracts;
  holdings: readonly Connection[];
}): number | undefined {
  const { contracts, holdings } = order;
  const number = holdings.find(isFree)?.number ?? holdings.length;
  return number < (hasSales(contracts) ? MAX_CONNECTIONS : 1) ? number : undefined;
}

/** By role id: how many of its seats one account may hold at once. It is 1 where none is given. */
export type SeatLimits = Readonly<Partial<Record<number, number>>>;

export async function getSeatLimits(
  client: ChainReader,
  { contracts, accessId, roles }: AccessRef & { roles: readonly Pick<Role, "id" | "version">[] },
): Promise<SeatLimits> {
  if (!hasSales(contracts)) return {};
  const limits = roles.map(async ({ id, version }) => {
    const [{ maxPerAccount }] = await client.readContract({
      ...registryOf(contracts),
      functionName: "getOptions",
      args: [accessId, id, version],
    });
    return [id, maxPerAccount || 1] as const;
  });
  return Object.fromEntries(await Promise.all(limits));
}

/** The roles of which an account with these connections may take one more seat. */
export function findRolesWithRoom(
  roles: readonly Role[],
  holdings: readonly Connection[],
  limits: SeatLimits,
): Role[] {
  return roles.filter(({ id, isRetired }) => {
    const live = holdings.filter(({ status, role }) => status === "open" && role === id);
    const seats = live.reduce((sum, { quantity }) => sum + quantity, 0);
    return !isRetired && seats < (limits[id] ?? 1);
  });
}
