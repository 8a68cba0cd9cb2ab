// What the indexer's routes under /api/index answer. Lists are `Page`s, addresses are in lower
// case, and each bigint arrives as a decimal string (`AsJson`). `now` is the chain's time.
import type { Address, Hash } from "viem";

import type { AccessSettings, ConnectionStatus } from "@/lib/access/types";
import type { AsJson } from "@/lib/indexer/page";
import { decodeTerms, type ModelContracts, type ModelName, type Terms } from "@/lib/trust/models";
import type { Action, RawTerms, Turn } from "@/lib/trust/types";

/** `accesses?id=&search=&holder=&model=&sort=popular|newest`. Private ones need `holder`. */
export interface AccessRow {
  id: bigint;
  holder: Address;
  /** Only known when the URI holds the metadata itself. */
  name: string | null;
  /** Empty for a wrapped access that shows its NFT's metadata. */
  uri: string;
  settings: AccessSettings;
  connections: number;
  /** Requests that the holder has not approved. */
  requests: number;
  collection: Address | null;
  tokenId: bigint | null;
  createdAt: bigint;
  /** Those that can be joined. */
  roles: RoleRow[];
}

/** Also `accounts/:account/roles`: the roles that name the account as operator or arbiter. */
export interface RoleRow {
  accessId: bigint;
  role: number;
  name: string;
  model: ModelName;
  /** See `getRowTerms`. */
  terms: AsJson<RawTerms>;
  proofCount: number;
  invitationOnly: boolean;
}

export const CONNECTION_FILTERS = [
  "requested",
  "unanswered",
  "approved",
  "joined",
  "open",
  "active",
  "lapsed",
  "ended",
  "holding",
  "due",
  "holderTurn",
  "undecided",
] as const;

/**
 * An account's latest request or connection, as last recorded: a lapsed one is still "open".
 *
 * - `accesses/:id/connections?filter=&role=&search=&now=`, newest first. A request is
 *   "unanswered" or "approved". "joined" is all that became a connection, and an open one is
 *   "active" or "lapsed" at `now`. "holding" has money in escrow. "holderTurn" waits on the holder,
 *   and comes by deadline. "due" has something to settle, takes `currency`, and puts the streams
 *   that were settled longest ago first.
 * - `accounts/:account/connections?filter=`: the account as a member.
 * - `accounts/:account/cases?filter=`: the account as operator or arbiter. "undecided" waits on it,
 *   and comes by deadline.
 * - `accounts/:account/tasks?now=`: see `TaskRow`.
 */
export interface ConnectionRow {
  accessId: bigint;
  accessName: string | null;
  account: Address;
  status: ConnectionStatus;
  role: number;
  roleName: string;
  model: ModelName;
  /** The pinned terms. See `getRowTerms`. */
  terms: AsJson<RawTerms>;
  currency: Address;
  agent: Address | null;
  /** For a request: whether the holder has approved it. */
  isInvited: boolean;
  start: bigint;
  end: bigint;
  /** All that was paid in, without additive fees. */
  paid: bigint;
  /** In escrow. A stream's balance is not counted: it follows from `end`. */
  held: bigint;
  cover: bigint;
  phase: Turn["phase"];
  step: number;
  waitsOnMember: boolean;
  waitsOnHolder: boolean;
  waitsOnAgent: boolean;
  opensAt: bigint;
  deadline: bigint | null;
  updatedAt: bigint;
}

/** A connection that waits on the account, or whose deadline has passed, by deadline. */
export interface TaskRow extends ConnectionRow {
  holder: Address;
}

export type ActivityKind =
  | Action
  | "requested"
  | "cancelled"
  | "declined"
  | "earlierSettled"
  | "feeAdded"
  | "feeDeducted"
  | "agentPaid"
  | "holderRefunded"
  | "coverPaid"
  | "earningsAdded"
  | "earningsWithdrawn";

/** `accesses/:id/activity?account=&only=payments&before=`, newest first. `before` is an `id`. */
export interface ActivityRow {
  id: bigint;
  accessId: bigint;
  kind: ActivityKind;
  /** The member, if it concerns one. */
  account: Address | null;
  /** The connection's status afterwards, for its own actions. */
  status: ConnectionStatus | null;
  role: number | null;
  /** The stage that was current before the action. */
  step: number | null;
  currency: Address | null;
  /** Into the connection, without additive fees. */
  paid: bigint;
  /** Into the access's earnings. Negative for what left them. */
  earned: bigint;
  /** To the member. */
  returned: bigint;
  /** What `recipient` got. For an offer, the member's part of the split. */
  amount: bigint;
  /** Of a fee, a commission or a withdrawal. */
  recipient: Address | null;
  /** Who sent the transaction. */
  sender: Address;
  time: bigint;
  transactionHash: Hash;
}

/** `accesses/:id/invitations?search=` and `accounts/:account/invitations`: those not yet used. */
export interface InvitationRow {
  accessId: bigint;
  accessName: string | null;
  account: Address;
  role: number;
  roleName: string;
  time: bigint;
}

/** `accesses/:id/earnings?now=` */
export interface EarningsReport {
  /** Net income by UTC day, oldest first. `day` is its first second. */
  days: { currency: Address; day: bigint; amount: bigint }[];
  /**
   * About what has flowed from streams and is not settled yet, before deductive fees, and how much
   * those that are running at `now` add in a day.
   */
  flowed: { currency: Address; amount: bigint; perDay: bigint; connections: number }[];
}

/** `accounts/:account/balances`: where to look. Read the chain before showing or moving any. */
export interface BalancesReport {
  credits: { currency: Address; amount: bigint }[];
  earnings: { accessId: bigint; accessName: string | null; currency: Address; amount: bigint }[];
  /** Each currency in which the account has ever had a bond, with the cover now reserved. */
  bonds: { currency: Address; reserved: bigint }[];
}

export function getRowTerms(contracts: ModelContracts, { terms }: Pick<RoleRow, "terms">): Terms {
  const [price, rate, deposit] = [BigInt(terms.price), BigInt(terms.rate), BigInt(terms.deposit)];
  return decodeTerms(contracts, { ...terms, price, rate, deposit });
}
