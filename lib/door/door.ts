import type { Address } from "viem";

import { hasBegun } from "@/lib/access/standing";
import type { Holding, Seat } from "@/lib/guard/holdings";
import type { PassFault } from "@/lib/guard/pass";
import type { Answer } from "@/lib/questions/questions";

export const MAX_STAFF = 100;
export const MAX_STAFF_NAME_LENGTH = 60;
export const MAX_CHECK_IN_PAGE_SIZE = 1_000;

export interface StaffMember {
  account: Address;
  /** The holder's own note of who this is. May be empty. */
  name: string;
}

type StandingFault = "notMember" | "notStarted" | "ended" | "proofsFail";

type TicketFault = "unknownTicket" | "voidTicket" | "usedTicket";
export type DoorReason = "connected" | PassFault | StandingFault | TicketFault;

/** When a ticket was first let in, and by whom. */
export type TicketEntry = Seat & Pick<CheckIn, "account" | "at" | "doorkeeper" | "doorkeeperName">;

/** What `GET /api/access/[id]/door` answers. */
export interface DoorPost {
  as: "holder" | "staff";
  /** Whether a ticket that has been let in gets a no. */
  oneEntry: boolean;
}

/** What `POST /api/access/[id]/door` answers. Times are Unix seconds. */
export interface DoorVerdict {
  admitted: boolean;
  reason: DoorReason;
  /** Null unless the pass itself is good. */
  account: Address | null;
  role: number | null;
  until: number | null;
  /** Each connection that lets the account in. `role` and `until` are the first one's. */
  connections: { role: number; quantity: number; until: number | null }[];
  /** The times that this account was let in before, at any of the access's doors. */
  earlier: { count: number; lastAt: number } | null;
  /** The ticket that was judged, with its entry before this scan. `earlier` is then null. */
  ticket?: Seat & { entered: TicketEntry | null };
  /** What the guest answered at checkout. Only the holder gets this. */
  answers?: Answer[];
}

/** One yes at the door. The first release recorded no role and no doorkeeper, so those can be null. */
export interface CheckIn {
  /** Later check-ins have higher ids. */
  id: number;
  account: Address;
  /** Unix seconds. */
  at: number;
  /** 1 for the account's first check-in. */
  visit: number;
  role: number | null;
  /** The holder or the member of staff who checked the pass. */
  doorkeeper: Address | null;
  /** Their name on the staff list then. Empty for all but the holder who wrote it. */
  doorkeeperName: string;
}

/** What `GET /api/access/[id]/check-ins` answers, latest first. */
export interface CheckInPage {
  items: CheckIn[];
  hasNext: boolean;
}

/**
 * Why none of an account's connections lets it in, from the one that comes nearest. `now` is the
 * chain's time, which may be behind the wall's.
 */
export function explainRefusal(holdings: readonly Holding[], now: number): StandingFault {
  const time = Math.max(now, Date.now() / 1_000);
  const live = holdings.filter(({ status, end }) => status === "open" && end > time);
  if (live.some(({ start }) => start <= now)) return "proofsFail";
  if (live.length > 0) return "notStarted";
  return holdings.some(({ status }) => hasBegun(status)) ? "ended" : "notMember";
}
