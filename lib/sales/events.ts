// An event is the roles of an access that have the same date, such as its kinds of ticket.

import { registryOf } from "@/lib/access/codec";
import { retireRole, setRole } from "@/lib/access/manage";
import { inOneTransaction } from "@/lib/access/multicall";
import type { EventDate } from "@/lib/access/options";
import type { Access, AccessRef, Role } from "@/lib/access/types";
import { describeCall, type Call } from "@/lib/chain/call";
import { requireSupport, supports } from "@/lib/config/features";
import { formatTimes, formatZone } from "@/lib/text/format";
import { getOwnZone } from "@/lib/text/localTime";

export interface AccessEvent {
  date: EventDate;
  roles: Role[];
  isCancelled: boolean;
}

/** An access's events, earliest first. */
export function listEvents({ roles }: Pick<Access, "roles">): AccessEvent[] {
  const events = new Map<string, AccessEvent>();
  for (const role of roles) {
    const date = role.options?.date;
    if (!date) continue;
    const isCancelled = role.cancelledAt !== undefined;
    const key = [date.startsAt, date.endsAt, isCancelled].join();
    events.set(key, { date, isCancelled, roles: [...(events.get(key)?.roles ?? []), role] });
  }
  return [...events.values()].sort((a, b) => a.date.startsAt - b.date.startsAt);
}

/** Whether it has taken place. A cancelled one never does. */
export function hasEnded({ date, isCancelled }: AccessEvent, now: bigint): boolean {
  return !isCancelled && now >= date.endsAt;
}

/** "Mar 3, 2027, 7:00 PM to 11:00 PM Lisbon time". Without a zone, by the reader's clock. */
export function formatEventDate({ startsAt, endsAt }: EventDate, zone = getOwnZone()): string {
  return `${formatTimes(startsAt, endsAt, zone)} ${formatZone(zone)}`;
}

/** Cancels these roles' event, however many tickets are sold. Each one's whole price is due back. */
export function cancelEvent(event: AccessRef & { roles: readonly number[] }): Call {
  const { contracts, accessId, roles } = event;
  requireSupport(contracts, "options");
  const args = [accessId, roles] as const;
  return describeCall({ ...registryOf(contracts), functionName: "cancelDates", args });
}

/** `moveEvent` for all of an event's kinds of ticket. It is one call, except on older contracts. */
export function moveWholeEvent({
  roles,
  ...move
}: AccessRef & { roles: readonly Role[]; startsAt: number; endsAt: number }): Call[] {
  const calls = roles.flatMap((role) => moveEvent({ ...move, role }));
  return inOneTransaction(move.contracts, calls);
}

/**
 * Gives a role another date, and so offers its buyers a full refund. The close of sales moves with
 * the start, or with the end if it was then. Send each call in order.
 */
export function moveEvent(
  move: AccessRef & { role: Role; startsAt: number; endsAt: number },
): Call[] {
  const { contracts, accessId, role, startsAt, endsAt } = move;
  const { terms, options } = role;
  const old = options?.date;
  if (!old || terms.model !== "oneTime") throw new RangeError(`Role ${role.id} has no date.`);
  const shifted = Math.min(old.salesCloseAt + startsAt - old.startsAt, endsAt);
  const date = {
    startsAt,
    endsAt,
    salesCloseAt: old.salesCloseAt === old.endsAt ? endsAt : shifted,
  };
  const moved = {
    ...role,
    terms: { ...terms, duration: BigInt(endsAt - startsAt) },
    options: { ...options, date },
  };
  const ref = { contracts, accessId };
  const comesBack = role.isRetired && !supports(contracts, "movesKeepRetired");
  const retiring = comesBack ? [retireRole({ ...ref, role: role.id })] : [];
  return [setRole({ ...ref, role: moved }), ...retiring];
}
