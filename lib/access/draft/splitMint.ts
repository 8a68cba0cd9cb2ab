import { size } from "viem";

import { encodeRole } from "@/lib/access/codec";
import type { NewAccess } from "@/lib/access/manage";
import type { AccessContracts, RoleConfig } from "@/lib/access/types";

/** Leaves room under a transaction's cap of 16.7 million. */
const GAS_BUDGET = 15_000_000;

/** Upper bounds on what each part of a mint costs. Nearly all of it is new storage. */
const GAS = {
  access: 700_000,
  uriByte: 740,
  module: 300_000,
  role: 140_000,
  longName: 50_000,
  ownModel: 150_000,
  configByte: 260,
  proofSet: 25_000,
  proof: 75_000,
};

/** A name of up to this many bytes takes one slot. */
const SHORT_NAME_BYTES = 31;

/** Parts a new access into what one transaction can mint, and the roles to add after it. */
export function splitMint(access: NewAccess): { first: NewAccess; later: readonly RoleConfig[] } {
  const { contracts, uri, roles, modules = [] } = access;
  let gas = GAS.access + GAS.uriByte * countBytes(uri) + GAS.module * modules.length;
  let count = 0;
  for (const role of roles) {
    gas += gasOfRole(contracts, role);
    if (gas > GAS_BUDGET) break;
    count += 1;
  }
  return { first: { ...access, roles: roles.slice(0, count) }, later: roles.slice(count) };
}

function gasOfRole(contracts: AccessContracts, role: RoleConfig): number {
  const { name, terms, proofs } = encodeRole(contracts, role);
  const isBuiltIn = role.terms.model === "oneTime" || role.terms.model === "stream";
  return (
    GAS.role +
    (countBytes(name) > SHORT_NAME_BYTES ? GAS.longName : 0) +
    (isBuiltIn ? 0 : GAS.ownModel + GAS.configByte * size(terms.config)) +
    (proofs.list.length > 0 ? GAS.proofSet + GAS.proof * proofs.list.length : 0)
  );
}

function countBytes(text: string): number {
  return new TextEncoder().encode(text).length;
}
