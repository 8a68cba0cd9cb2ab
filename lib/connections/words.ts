// What is said of a connection's state.
import type { JobWords } from "@/lib/access/words";
import type { RenewalObstacle } from "@/lib/connections/deeds";
import type { Next, State, StateName } from "@/lib/connections/state";
import { formatRelative, formatTime } from "@/lib/text/format";
import type { Tone } from "@/lib/ui/types";

export const STATE_LABELS: Record<StateName, [label: string, tone: Tone]> = {
  none: ["Not a member", "neutral"],
  requested: ["Requested", "warn"],
  approved: ["Approved", "accent"],
  booked: ["Booked", "accent"],
  moved: ["New date", "warn"],
  active: ["Active", "good"],
  renewing: ["Active", "good"],
  followed: ["Active", "good"],
  atRisk: ["Active", "warn"],
  unpaid: ["Not renewed", "warn"],
  disputed: ["In dispute", "bad"],
  eventCancelled: ["Cancelled", "warn"],
  cancelled: ["Withdrawn", "neutral"],
  declined: ["Declined", "neutral"],
  left: ["Left", "neutral"],
  removed: ["Removed", "neutral"],
  finished: ["Finished", "neutral"],
  expired: ["Ended", "neutral"],
  completed: ["Completed", "neutral"],
  refunded: ["Refunded", "neutral"],
  resolved: ["Resolved", "neutral"],
};

/** Why a request or a connection ended. */
export function describeEnding(state: State, { seller, buyer }: JobWords): string | undefined {
  const endings: Partial<Record<StateName, string>> = {
    cancelled: `The ${buyer} withdrew the request.`,
    declined: `The ${seller} declined the request.`,
    left: `The ${buyer} left.`,
    removed: `The ${seller} removed the ${buyer}.`,
    expired: "Its time ran out.",
    completed: "Every stage was released.",
    refunded: "The payment was refunded.",
    resolved: "It ended in a dispute.",
    eventCancelled: state.isRefundDue ? "A refund is due." : "Nothing more is due.",
  };
  return endings[state.name];
}

const NEXT: Record<Next["what"], string> = {
  starts: "starts",
  refundEnds: "the offer of a refund ends",
  deadline: "deadline",
  renews: "due to renew",
  lastTry: "last try",
  changes: "another plan follows",
  ends: "ends",
};

/** "starts in 3 days" */
export function describeNext({ next }: State, now: bigint): string | undefined {
  return next && `${NEXT[next.what]} ${formatRelative(next.at, now)}`;
}

export function describeMove(start: bigint, timeZone?: string): string {
  return `Your tickets are good for the new one. Until it starts, on ${formatTime(start, timeZone)}, you can cancel and get all of the price back.`;
}

/** Why an order can't be carried out: for the seller's list, and for the one who pays. */
export const OBSTACLES: Record<RenewalObstacle, { short: string; member: string }> = {
  balance: {
    short: "Too little in the wallet",
    member: "Your wallet has less than the next renewal costs. Add money, and it renews by itself.",
  },
  allowance: {
    short: "Allowance used up",
    member: "Your wallet no longer allows the next renewal to be taken. Set it up again.",
  },
  terms: {
    short: "Has not agreed to the new terms",
    member:
      "The price or the terms have changed. Nothing is taken unless you agree to the new ones.",
  },
  invitation: { short: "Needs an invitation", member: "More time needs a new invitation." },
  retired: { short: "No longer offered", member: "It is no longer offered, so nothing is taken." },
};
