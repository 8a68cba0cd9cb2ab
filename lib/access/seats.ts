// What an account that has connections can take beside them.
import type { Connection } from "@/lib/access/connection";
import { isBooking } from "@/lib/access/options";
import { MAX_CONNECTIONS, type Access, type AccessContracts, type Role } from "@/lib/access/types";
import { supports } from "@/lib/config/features";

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
  return number < (supports(contracts, "severalConnections") ? MAX_CONNECTIONS : 1)
    ? number
    : undefined;
}

/** How many more seats of a role an account with these connections may hold. */
export function countRoom({ id, options }: Role, holdings: readonly Connection[]): number {
  const live = holdings.filter(({ status, role }) => status === "open" && role === id);
  const held = live.reduce((sum, { quantity }) => sum + quantity, 0);
  return Math.max((options?.maxPerAccount ?? 1) - held, 0);
}

/** The roles of which an account with these connections may take one more seat. */
export function findRolesWithRoom(roles: readonly Role[], holdings: readonly Connection[]): Role[] {
  return roles.filter((role) => !role.isRetired && countRoom(role, holdings) > 0);
}

/** The roles that a connection could be changed to, with one seat and no dates to choose. */
export function findRolesToChangeTo(
  roles: readonly Role[],
  holdings: readonly Connection[],
  leaving: Connection,
): Role[] {
  return findRolesWithRoom(roles, holdings).filter(
    ({ id, options }) => id !== leaving.role && !isBooking(options),
  );
}

/** The seats that the caps leave in a role. Infinity if there is no cap. */
export function countSeatsLeft(access: Access, role: Role): number {
  const left = (cap: number, taken: number): number => (cap ? Math.max(cap - taken, 0) : Infinity);
  return Math.min(
    left(role.maxConnections, role.connections),
    left(access.settings.maxConnections, access.connections),
  );
}
