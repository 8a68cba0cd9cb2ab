// What a holder's change will do, so that it can be said before it is sent.
import { stringify } from "viem";

import { encodeRole } from "@/lib/access/codec";
import { encodeOptions } from "@/lib/access/options";
import type { Access, AccessContracts, FullRole, Role, RoleConfig } from "@/lib/access/types";
import { sameAddress } from "@/lib/chain/address";
import { MAX_WRAPPED_HOLD } from "@/lib/forms/terms";

/**
 * "terms" if saving publishes a new version of the role's terms, proofs and options, which voids requests
 * and an operator's acceptance. "details" if only its name, cap or invitation flag differ.
 */
export function compareRole(
  contracts: AccessContracts,
  role: Role,
  edited: FullRole,
): "terms" | "details" | "nothing" {
  const pinned = (config: RoleConfig): string => {
    const { terms, proofs } = encodeRole(contracts, config);
    const options = encodeOptions(contracts, config.options ?? role.options);
    return stringify([terms, proofs, options]).toLowerCase();
  };
  if (role.isRetired || pinned(role) !== pinned(edited)) return "terms";
  const details = ["name", "maxConnections", "invitationOnly"] as const;
  return details.some((field) => role[field] !== edited[field]) ? "details" : "nothing";
}

/** Whether the role's seasons and codes may hold sums that are not in the edited role's currency. */
export function leavesSumsBehind(role: Role, edited: RoleConfig): boolean {
  const hasSums = [role, edited].some(({ options }) => options?.stay ?? options?.takesCodes);
  return hasSums && !sameAddress(role.terms.currency, edited.terms.currency);
}

/** Whether the edited role's event is at other times. A retired role then stays retired. */
export function movesEvent(role: Role, edited: RoleConfig): boolean {
  const [before, after] = [role.options?.date, edited.options?.date];
  return Boolean(
    before && after && (before.startsAt !== after.startsAt || before.endsAt !== after.endsAt),
  );
}

/** A role that would lock a wrapped NFT in, if its connections could not be ended early. */
export function findTrappingRole({ wrapped, roles }: Access): Role | undefined {
  if (!wrapped) return undefined;
  return roles.find(
    ({ terms, isRetired }) =>
      !isRetired &&
      terms.model === "oneTime" &&
      (terms.duration === 0n || terms.duration > MAX_WRAPPED_HOLD),
  );
}
