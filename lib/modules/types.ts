import type { Address } from "viem";

export const MAX_MODULES = 8;
export const MAX_MODULE_NAME_BYTES = 64;
export const MAX_FEES = 8;
export const MAX_FEE_LABEL_BYTES = 32;
export const MAX_FEE_BASIS_POINTS = 10_000n;
export const MAX_FLAT_FEE = 2n ** 96n - 1n;

/** The most addresses to put in one call. `sendAll` parts it further if its estimate is too high. */
export const LIST_BATCH_SIZE = 400;

export interface Fee {
  recipient: Address;
  /** True: the payer adds it on top. False: it comes out of what reaches the holder. */
  additive: boolean;
  /** True: `amount` is in basis points. False: it is a flat sum in `currency`. */
  percent: boolean;
  currency: Address;
  amount: bigint;
}

export interface LabelledFee {
  label: string;
  fee: Fee;
}

/** What every list and rates module has. The indexer's search returns these. */
export interface ModuleSummary {
  address: Address;
  kind: "list" | "rates";
  name: string;
  /** True for a list that lets in only those on it. */
  isInclusive?: boolean;
  /** How many addresses or fees it holds. */
  size: number;
  /** The zero address once the owner has renounced, which freezes the contents. */
  owner: Address;
  /** Who has been offered the module and has yet to accept, or the zero address. */
  pendingOwner: Address;
}

export interface AddressListInfo extends ModuleSummary {
  kind: "list";
  isInclusive: boolean;
}

export interface RatesInfo extends ModuleSummary {
  kind: "rates";
  fees: readonly LabelledFee[];
}

/** Somebody's own contract. Only its hooks are known, and those by its own word. */
export interface CustomModuleInfo {
  kind: "custom";
  address: Address;
  isGate: boolean;
  hasFees: boolean;
}

export type ModuleInfo = AddressListInfo | RatesInfo | CustomModuleInfo;

/** A module's attachment to a host. */
export interface ModuleAttachment {
  /** A label for people. May be empty. */
  name: string;
  module: Address;
  /** False fixes the attachment for good. It does not fix the module's own contents. */
  isMutable: boolean;
}

export interface AttachedModule extends ModuleAttachment {
  id: bigint;
}

/** What modules attach to. Only an access takes fees. */
export type ModuleHostKind = "access" | "pool" | "backed";
