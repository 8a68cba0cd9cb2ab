import type { ReactNode } from "react";

import { Badge } from "@/components/ui/Badge";
import type { ConnectionStatus } from "@/lib/access/types";
import type { Tone } from "@/lib/ui/types";

const BADGES: Record<ConnectionStatus | "booked" | "approved" | "disputed", [string, Tone]> = {
  none: ["Not a member", "neutral"],
  requested: ["Requested", "warn"],
  approved: ["Approved", "accent"],
  booked: ["Booked", "accent"],
  open: ["Active", "good"],
  disputed: ["In dispute", "bad"],
  cancelled: ["Withdrawn", "neutral"],
  declined: ["Declined", "neutral"],
  left: ["Left", "neutral"],
  removed: ["Removed", "neutral"],
  expired: ["Expired", "neutral"],
  completed: ["Completed", "neutral"],
  refunded: ["Refunded", "neutral"],
  resolved: ["Resolved", "neutral"],
};

/** Why a request or a connection ended. */
export const ENDINGS: Partial<Record<ConnectionStatus, string>> = {
  cancelled: "The member withdrew the request.",
  declined: "The holder declined the request.",
  left: "The member left.",
  removed: "The holder removed the member.",
  expired: "Its time ran out.",
  completed: "Every stage was released.",
  refunded: "The payment was refunded.",
  resolved: "A dispute was settled.",
};

export function StatusBadge({ status }: { status: keyof typeof BADGES }): ReactNode {
  const [label, tone] = BADGES[status];
  return <Badge tone={tone}>{label}</Badge>;
}
