import type { Address, Hex } from "viem";

import type { RoleOptions } from "@/lib/access/options";
import type { AccessContracts } from "@/lib/config/deployment";
import type { Fee } from "@/lib/modules/types";
import type { Terms } from "@/lib/trust/models";

export const MAX_ROLE_ID = 255;
/** For the names of roles and of stages. */
export const MAX_NAME_BYTES = 64;
export const MAX_URI_BYTES = 8_192;
export const MAX_PROOFS = 8;
/** How many connections an account can have to one access. */
export const MAX_CONNECTIONS = 32;
/** The most accounts to put in one call. `sendAll` parts it further if its estimate is too high. */
export const INVITE_BATCH_SIZE = 400;
export const SETTLE_BATCH_SIZE = 100;

export type { AccessContracts };

export interface AccessRef {
  contracts: AccessContracts;
  accessId: bigint;
}

export interface ConnectionRef extends AccessRef {
  /** The member. */
  account: Address;
  /** Which of the member's connections. The default is 0, the first. */
  number?: number;
}

/** A connection to an access that is known. An address alone names that account's first. */
export type ConnectionName = Address | { account: Address; number?: number };

/** The contracts' enums, each in order. */
export const ACCESSIBILITIES = ["private", "protected", "public"] as const;
export type Accessibility = (typeof ACCESSIBILITIES)[number];

/** The statuses after "open" say why a request or a connection ended. */
export const STATUSES = [
  "none",
  "requested",
  "open",
  "cancelled",
  "declined",
  "left",
  "removed",
  "expired",
  "completed",
  "refunded",
  "resolved",
] as const;
export type ConnectionStatus = (typeof STATUSES)[number];

export const PROOF_KINDS = [
  "ethBalance",
  "erc20Balance",
  "erc721Count",
  "erc1155Balance",
  "addressList",
  "connected",
  "staked",
  "backing",
  "custom",
] as const;
export type ProofKind = (typeof PROOF_KINDS)[number];

export interface AccessSettings {
  accessibility: Accessibility;
  /** Whether either side can end a connection early. */
  fungibleConnections: boolean;
  /** 0 for no cap. */
  maxConnections: number;
}

export interface Proof {
  kind: ProofKind;
  /** The token, list, registry, pool, backed collection or custom contract. Zero for ETH. */
  target: Address;
  /** The ERC-1155 id, the other access, the backing currency as an integer, or a custom argument. */
  id: bigint;
  /** The least that passes. 1 for an address list, a connection or a custom proof. */
  minimum: bigint;
}

export interface ProofSet {
  list: readonly Proof[];
  /** How many must pass. 0 means all. */
  required: number;
  /** Whether `isConnected` is false while they fail. Lists and custom proofs count on entry only. */
  continuous: boolean;
}

export interface RoleConfig {
  /** 1 to 255. */
  id: number;
  name: string;
  terms: Terms;
  proofs?: ProofSet;
  /** 0, the default, for no cap. */
  maxConnections?: number;
  invitationOnly?: boolean;
  /** `setRole` keeps the options that the role has, unless it is given others. */
  options?: RoleOptions;
}

/** A role with no default left open. */
export type FullRole = Required<Omit<RoleConfig, "options">> & Pick<RoleConfig, "options">;

export interface Role extends FullRole {
  /** Counts the role's terms and proofs, from 1. */
  version: number;
  connections: number;
  isRetired: boolean;
  /** When its event was cancelled, if it was. */
  cancelledAt?: bigint;
}

export interface Access {
  id: bigint;
  holder: Address;
  uri: string;
  settings: AccessSettings;
  roles: readonly Role[];
  /** Seats taken, lapsed connections that nobody has closed included. */
  connections: number;
  /** Ended connections that still hold money or cover. */
  unsettled: number;
  /** How many connection numbers were ever used, over all accounts. */
  rosterLength: number;
  wrapped?: { collection: Address; tokenId: bigint };
}

/** What joining a role takes now. */
export interface Offer {
  role: number;
  terms: Terms;
  proofs: ProofSet;
  options?: RoleOptions;
  isFungible: boolean;
  fees: readonly Fee[];
  /** Names all of the above. A payment that carries it reverts if any of them has changed. */
  termsHash: Hex;
  /** Price, deposit and additive fees. */
  dueNow: bigint;
  /** The terms need their operator's acceptance, and do not have it. */
  awaitsOperator: boolean;
  coverLimit: bigint;
  coverAtRisk: bigint;
}

export interface CurrencyAmount {
  currency: Address;
  amount: bigint;
}
