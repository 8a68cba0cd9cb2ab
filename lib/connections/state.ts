// What a connection is now, and what comes next. Pages, lists, exports, mail and feeds all ask here.
import { isBooking, type RoleOptions } from "@/lib/access/options";
import type { ConnectionStatus } from "@/lib/access/types";
import { FOREVER, type Party, type Turn } from "@/lib/trust/types";

/** What the chain, the indexer and the roster each can tell of a connection. */
export interface Facts {
  /** It may still be "open" after its end. */
  status: ConnectionStatus;
  options: RoleOptions | undefined;
  /** When it first let its member in, whatever terms it has taken since. */
  start: bigint;
  end: bigint;
  /** Before any deadline is carried out. */
  held: bigint;
  turn?: Pick<Turn, "phase" | "waitingOn" | "opensAt" | "deadline">;
  isInvited?: boolean;
  /** These two are about its event. */
  isCancelled?: boolean;
  hasMoved?: boolean;
  /** Another plan of the same account starts after it. */
  isFollowed?: boolean;
  /** Its standing order, if that can still be carried out. */
  order?: { dueFrom: bigint; dueUntil: bigint; isBlocked: boolean } | undefined;
}

export type StateName =
  | Exclude<ConnectionStatus, "open">
  | "approved"
  | "booked"
  | "moved"
  | "active"
  | "renewing"
  | "atRisk"
  | "unpaid"
  | "followed"
  | "disputed"
  | "finished"
  | "eventCancelled";

export interface State {
  name: StateName;
  /** Whether it runs, or will. */
  isLive: boolean;
  isRefundDue: boolean;
  /** Whose move it is now. */
  waitingOn: readonly Party[];
  next: Next | undefined;
}

export interface Next {
  what: "starts" | "refundEnds" | "deadline" | "renews" | "lastTry" | "changes" | "ends";
  at: bigint;
}

export function stateOf(facts: Facts, now: bigint): State {
  const { status, end, held, turn } = facts;
  const isLive = status === "open" && now < end && !facts.isCancelled;
  const wait = turn?.deadline !== undefined && turn.opensAt <= now && now < turn.deadline && turn;
  const name = wait && wait.phase === "disputed" ? "disputed" : nameOf(facts, isLive, now);
  return {
    name,
    isLive,
    isRefundDue: name === "eventCancelled" && held > 0n,
    waitingOn: wait ? wait.waitingOn : [],
    next: nextOf(facts, name, wait ? wait.deadline : undefined),
  };
}

function nameOf(facts: Facts, isLive: boolean, now: bigint): StateName {
  const { status, options, start, order } = facts;
  if (status === "requested") return facts.isInvited ? "approved" : status;
  if (facts.isCancelled && (status === "open" || status === "refunded")) return "eventCancelled";
  if (isLive) {
    if (now < start) return facts.hasMoved ? "moved" : "booked";
    if (facts.isFollowed) return "followed";
    if (order) return order.isBlocked ? "atRisk" : "renewing";
    return "active";
  }
  if (status !== "open" && status !== "expired") return status;
  if (isBooking(options)) return "finished";
  return order && now < order.dueUntil ? "unpaid" : "expired";
}

function nextOf(facts: Facts, name: StateName, deadline: bigint | undefined): Next | undefined {
  const { start, end, order } = facts;
  if (name === "booked") return { what: "starts", at: start };
  if (name === "moved") return { what: "refundEnds", at: start };
  if (deadline !== undefined) return { what: "deadline", at: deadline };
  if (name === "followed") return { what: "changes", at: end };
  if (order && name === "renewing") return { what: "renews", at: order.dueFrom };
  if (order && name === "unpaid") return { what: "lastTry", at: order.dueUntil };
  const isRunning = name === "active" || name === "atRisk";
  return isRunning && end !== FOREVER ? { what: "ends", at: end } : undefined;
}
