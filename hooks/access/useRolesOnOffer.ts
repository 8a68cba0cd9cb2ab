import { useAccessRef } from "@/hooks/access/useAccess";
import { useChainRead } from "@/hooks/useChainRead";
import type { Connection } from "@/lib/access/connection";
import { findRolesWithRoom, getSeatLimits } from "@/lib/access/seats";
import type { Access, Role } from "@/lib/access/types";

/** The roles that an account with these connections could join, or change to from `leaving`. */
export function useRolesOnOffer(
  access: Access,
  holdings: readonly Connection[],
  leaving?: Connection,
): Role[] {
  const ref = useAccessRef(access.id);
  const roles = access.roles
    .filter(({ id }) => holdings.some(({ status, role }) => status === "open" && role === id))
    .map(({ id, version }) => ({ id, version }));
  const { data: limits = {} } = useChainRead(
    ["seatLimits", access.id, roles],
    roles.length > 0 && ((client) => getSeatLimits(client, { ...ref, roles })),
    { isConstant: true },
  );
  return findRolesWithRoom(access.roles, holdings, limits).filter(({ id }) => id !== leaving?.role);
}
