// Between the library's types and the registry's structs.
import type { Address, Hex } from "viem";

import {
  ACCESSIBILITIES,
  PROOF_KINDS,
  STATUSES,
  type AccessContracts,
  type AccessSettings,
  type ConnectionStatus,
  type Proof,
  type ProofSet,
  type RoleConfig,
} from "@/lib/access/types";
import { accessRegistryAbi } from "@/lib/generated/accessRegistry";
import { encodeTerms } from "@/lib/trust/models";
import type { ConnectionState, RawTerms } from "@/lib/trust/types";

type RawSettings = Omit<AccessSettings, "accessibility"> & { accessibility: number };
type RawProofs = Omit<ProofSet, "list"> & {
  list: readonly (Omit<Proof, "kind"> & { kind: number })[];
};
type RawRole = Required<Omit<RoleConfig, "terms" | "proofs" | "options">> & {
  terms: RawTerms;
  proofs: RawProofs;
};
type RawState = Record<"start" | "end" | "clock" | "step" | "phase", number> & {
  held: bigint;
  data: Hex;
};

const NO_PROOFS: ProofSet = { list: [], required: 0, continuous: false };

export function registryOf(contracts: Pick<AccessContracts, "AccessRegistry">): {
  address: Address;
  abi: typeof accessRegistryAbi;
} {
  return { address: contracts.AccessRegistry, abi: accessRegistryAbi };
}

export function encodeSettings(settings: AccessSettings): RawSettings {
  return { ...settings, accessibility: ACCESSIBILITIES.indexOf(settings.accessibility) };
}

export function decodeSettings(raw: RawSettings): AccessSettings {
  return { ...raw, accessibility: nameOf(ACCESSIBILITIES, raw.accessibility) };
}

export function encodeRole(contracts: AccessContracts, role: RoleConfig): RawRole {
  const { id, name, proofs = NO_PROOFS, maxConnections = 0, invitationOnly = false } = role;
  const list = proofs.list.map((proof) => ({ ...proof, kind: PROOF_KINDS.indexOf(proof.kind) }));
  const terms = encodeTerms(contracts, role.terms);
  return { id, name, maxConnections, invitationOnly, terms, proofs: { ...proofs, list } };
}

export function decodeProofs(raw: RawProofs): ProofSet {
  const list = raw.list.map((proof) => ({ ...proof, kind: nameOf(PROOF_KINDS, proof.kind) }));
  return { ...raw, list };
}

export function decodeStatus(status: number): ConnectionStatus {
  return nameOf(STATUSES, status);
}

export function decodeState(raw: RawState): ConnectionState {
  return { ...raw, start: BigInt(raw.start), end: BigInt(raw.end), clock: BigInt(raw.clock) };
}

/** The role ids in a word where bit n stands for role n. */
export function decodeRoleBits(bits: bigint): number[] {
  return [...bits.toString(2)].reverse().flatMap((bit, role) => (bit === "1" ? [role] : []));
}

/** An enum's name for a value. */
export function nameOf<Name>(names: readonly Name[], value: number): Name {
  const name = names[value];
  if (name === undefined) throw new RangeError(`${value} is none of: ${names.join(", ")}.`);
  return name;
}
