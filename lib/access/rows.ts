// What the indexer's routes under /api/index answer. Lists are `Page`s, addresses are in lower
// case, and each bigint arrives as a decimal string (`AsJson`). `now` is the chain's time.
import type { Address, Hash } from "viem";

import type { Line } from "@/lib/access/lines";
import type { RoleOptions } from "@/lib/access/options";
import type { AccessSettings, ConnectionStatus, CurrencyAmount } from "@/lib/access/types";
import type { AsJson } from "@/lib/indexer/page";
import { decodeTerms, type ModelContracts, type ModelName, type Terms } from "@/lib/trust/models";
import type { Action, RawTerms, Turn } from "@/lib/trust/types";

/**
 * `accesses?id=&search=&holder=&model=&job=&sort=popular|newest`. Private and unlisted ones need `holder`.
 * `ended=last` puts those with nothing left to sell at `now` after the others.
 */
export interface AccessRow {
  id: bigint;
  holder: Address;
  /** Only known when the URI holds the metadata itself. */
  name: string | null;
  /** Empty for a wrapped access that shows its NFT's metadata. */
  uri: string;
  settings: AccessSettings;
  /** Seats in open connections. */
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
  holder: Address;
  role: number;
  name: string;
  model: ModelName;
  /** See `getRowTerms`. */
  terms: AsJson<RawTerms>;
  options: RoleOptions | null;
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
  "lapsing",
  "ended",
  "holding",
  "due",
  "holderTurn",
  "undecided",
] as const;

/**
 * The latest request or connection under each of an account's numbers, as last recorded: a lapsed
 * one is still "open". A ticket has its event's newest date, or ends when that was cancelled.
 * Each of these lists takes `sales=all`, to add the sales whose number has been used again, or
 * `sales=replaced` for those alone.
 *
 * - `accesses/:id/connections?filter=&role=&search=&now=&from=&to=`, newest first. `from` and `to`
 *   keep those that run at some time between them. A request is
 *   "unanswered" or "approved". "joined" is all that became a connection, and an open one is
 *   "active" or "lapsed" at `now`. "lapsing" ends within a week of `now`, or did in the last three
 *   days, soonest first. "holding" has money in escrow, or cover. "holderTurn" waits on
 *   the holder, and comes by deadline. "due" has something to settle, takes `currency`, and puts the
 *   streams that were settled longest ago first.
 * - `accounts/:account/connections?filter=`: the account as a member.
 * - `accounts/:account/cases?filter=`: the account as operator or arbiter. "undecided" waits on it,
 *   and comes by deadline.
 * - `accounts/:account/tasks?now=`: see `TaskRow`.
 */
export interface ConnectionRow {
  /** This sale's or request's own, which no other ever has. */
  id: bigint;
  /** Whether a later one has taken its number, so that the chain no longer has it. */
  isReplaced: boolean;
  accessId: bigint;
  accessName: string | null;
  account: Address;
  /** Which of the account's connections to this access it is, from 0. */
  number: number;
  /** Its seats. 0 once they have all been handed on. */
  quantity: number;
  status: ConnectionStatus;
  role: number;
  roleName: string;
  model: ModelName;
  /** The pinned terms as they were sold: for all its seats, after any discount. See `getRowTerms`. */
  terms: AsJson<RawTerms>;
  options: RoleOptions | null;
  /** Its sale's, or 0 in a role without options. */
  serial: number;
  /** Where its seats begin within the sale. */
  firstSeat: number;
  /** Whether its role's event was cancelled. */
  isCancelled: boolean;
  /** Whether that event has moved since the ticket was sold. */
  hasMoved: boolean;
  /** Whether it has a standing order with renewals left. */
  hasOrder: boolean;
  /** Whether it is a plan, and another plan of the account's takes over at its end. */
  isFollowed: boolean;
  currency: Address;
  agent: Address | null;
  /** For a request: whether the holder has approved it. */
  isInvited: boolean;
  start: bigint;
  end: bigint;
  /** All that was paid in, without additive fees. It stays with whoever hands seats on. */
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
  | "handedOn"
  | "received"
  | "earlierSettled"
  | "feeAdded"
  | "feesHeld"
  | "feeDeducted"
  | "agentPaid"
  | "holderRefunded"
  | "coverPaid"
  | "earningsAdded"
  | "earningsWithdrawn";

/**
 * `accesses/:id/activity?account=&number=&only=payments&before=&transaction=`, newest first.
 * `before` is an `id`. `accounts/:account/books?after=&from=&to=` has those of every access that the
 * account held at the time, oldest first.
 */
export interface ActivityRow {
  id: bigint;
  accessId: bigint;
  kind: ActivityKind;
  /** The member, if it concerns one. */
  account: Address | null;
  /** Which of the member's connections. */
  number: number | null;
  /** The seats that a connection's own action was for, or that changed hands. */
  quantity: number | null;
  /** The connection's status afterwards, for its own actions. */
  status: ConnectionStatus | null;
  role: number | null;
  /** The stage that was current before the action. */
  step: number | null;
  currency: Address | null;
  /** Into the connection, without additive fees. */
  paid: bigint;
  /** What `paid` is made of, for a sale under a role with options. */
  lines: AsJson<Line>[] | null;
  /** Into the access's earnings. Negative for what left them. */
  earned: bigint;
  /** To the member. */
  returned: bigint;
  /** What `recipient` got, or the fees that are held with a price. For an offer, the member's part of the split. */
  amount: bigint;
  /** Of a fee, a commission, a withdrawal or seats that were handed on. */
  recipient: Address | null;
  /** With the two names, as it was then. */
  holder: Address;
  accessName: string | null;
  roleName: string | null;
  /** With `end`, the time that a payment bought, or else that the connection had. */
  start: bigint | null;
  end: bigint | null;
  /** Who sent the transaction. */
  sender: Address;
  time: bigint;
  transactionHash: Hash;
}

/**
 * `accesses/:id/invitations?search=` and `accounts/:account/invitations`: those not yet used.
 * On the second, `filter=untaken` also leaves out those to an open role that the account has joined.
 */
export interface InvitationRow {
  accessId: bigint;
  holder: Address;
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
  /** All that the access's holders have withdrawn. */
  withdrawn: CurrencyAmount[];
}

/** `accounts/:account/balances?now=`: where to look. Read the chain before showing or moving any. */
export interface BalancesReport {
  credits: { currency: Address; amount: bigint }[];
  earnings: { accessId: bigint; accessName: string | null; currency: Address; amount: bigint }[];
  /** The account's accesses with a price or a stage that time has released, and nobody has settled. */
  due: { accessId: bigint; accessName: string | null }[];
  /** Each currency in which the account has ever had a bond, with the cover now reserved. */
  bonds: { currency: Address; reserved: bigint }[];
}

export function getRowTerms(contracts: ModelContracts, { terms }: Pick<RoleRow, "terms">): Terms {
  const [price, rate, deposit] = [BigInt(terms.price), BigInt(terms.rate), BigInt(terms.deposit)];
  return decodeTerms(contracts, { ...terms, price, rate, deposit });
}

/** `accesses/:id/subscribers?now=`: the connections that are paid by the period. */
export interface SubscribersReport {
  /** Accounts with one that runs. */
  active: number;
  /** Accounts with a standing order. */
  renewing: number;
  /** What those orders come to in 30 days at listed prices, before fees. */
  recurring: CurrencyAmount[];
}
