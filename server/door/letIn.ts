import type { Address } from "viem";

import type { DoorVerdict, LateEntry } from "@/lib/door/schemas";
import { formatSeat } from "@/lib/door/ticketPass";
import type { Seat } from "@/lib/guard/holdings";
import { findSettings } from "@/server/access/settings";
import type { Database } from "@/server/db/open";
import { type Admission, recordCheckIn } from "@/server/door/checkIns";
import { findEntry } from "@/server/door/entries";
import type { TeamMember } from "@/server/team/rights";

interface Guest {
  account: Address;
  role: number;
  /** The tickets of which one is spent. Empty for a member who needs none. */
  seats: readonly Seat[];
  scan?: string | undefined;
}

type Outcome = Pick<DoorVerdict, "admitted" | "reason" | "earlier" | "ticket">;

const YES = { admitted: true, reason: "connected", earlier: null } as const;

function keptBy({ scope, account, name }: TeamMember): Admission {
  return { holder: scope.holder, doorkeeper: account, doorkeeperName: name };
}

/** Records the entry of a guest whom the chain admits, unless each of their tickets is used. */
export async function letIn(db: Database, by: TeamMember, guest: Guest): Promise<Outcome> {
  const { scope } = by;
  const { account, role, seats, scan } = guest;
  const admission = { scan, role, ...keptBy(by) };

  for (const seat of seats) {
    const isUsed = (await recordCheckIn(db, scope, account, { ...admission, ...seat })) === "used";
    if (!isUsed) return { ...YES, ticket: { ...seat, entered: null } };
  }

  const seat = seats.at(-1);
  const entered = seat && (await findEntry(db, scope, seat));
  const ticket = seat && { ...seat, entered: entered ?? null };
  if (ticket && (await findSettings(db, scope)).oneEntry)
    return { admitted: false, reason: "usedTicket", earlier: null, ticket };

  const earlier = await recordCheckIn(db, scope, account, admission);
  return ticket || earlier === "used" ? { ...YES, ticket } : { ...YES, earlier };
}

/** Records what a door let in with no network. A ticket that another door had let in is marked. */
export async function recordLateEntry(
  db: Database,
  by: TeamMember,
  { scan, account, role, ticket, at }: LateEntry,
): Promise<void> {
  const { scope } = by;
  const admission = { scan, role, ...keptBy(by) };
  const time = new Date(Math.min(at * 1_000, Date.now()));
  // One that is known already is refused both times, by its `scan`.
  if (
    (await recordCheckIn(db, scope, account, { ...admission, ...ticket }, time)) === "used" &&
    ticket
  )
    await recordCheckIn(db, scope, account, { ...admission, repeats: formatSeat(ticket) }, time);
}
