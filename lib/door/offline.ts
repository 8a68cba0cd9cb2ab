// A door's verdict from the list that it keeps.
import type { DoorList, DoorReason, DoorVerdict, ListedGuest } from "@/lib/door/schemas";
import { decodeTicketPass, hashTicketCode } from "@/lib/door/ticketPass";
import { FOREVER } from "@/lib/trust/types";

/** A pass's text, or someone who was found by name. */
export type Shown = string | ListedGuest;

export interface KeptList extends DoorList {
  /** When it was asked for, in this device's milliseconds. */
  askedAt: number;
}

/** However long its guests' time runs. */
const LONGEST_KEPT_MS = 7 * 86_400_000;

/** When the last guest's time is over, in this device's milliseconds. */
export function expiryOf({ guests, now, askedAt }: KeptList): number {
  const last = guests.reduce((latest, { end }) => Math.max(latest, end), now);
  return askedAt + Math.min((last - now) * 1_000, LONGEST_KEPT_MS);
}

const byHash = new WeakMap<DoorList, Map<string | undefined, ListedGuest>>();

/** Undefined for a pass that is not on the list: a signed one, or a ticket that is void or newer. */
export function findGuest(list: DoorList, shown: Shown): ListedGuest | undefined {
  if (typeof shown !== "string") return shown;
  const code = decodeTicketPass(shown)?.code;
  if (!code) return undefined;
  if (!byHash.has(list)) byHash.set(list, new Map(list.guests.map((guest) => [guest.hash, guest])));
  return byHash.get(list)?.get(hashTicketCode(code));
}

/** `usedAt` is when this door itself let the ticket in, if it has since the list was made. */
export function judgeFromList(
  list: KeptList,
  guest: ListedGuest,
  usedAt: number | undefined,
  clock = Date.now(),
): DoorVerdict {
  const { account, name, role, start, end, ticket } = guest;
  const now = list.now + (clock - list.askedAt) / 1_000;
  const [at, until] = [guest.enteredAt ?? usedAt, BigInt(end) === FOREVER ? null : end];
  const entered =
    ticket && at ? { ...ticket, account, at, doorkeeper: null, doorkeeperName: "" } : null;
  let reason: DoorReason = "connected";
  if (entered && list.oneEntry) reason = "usedTicket";
  if (now < start) reason = "notStarted";
  if (now >= end) reason = "ended";
  return {
    admitted: reason === "connected",
    reason,
    account,
    name,
    role,
    until,
    earlier: null,
    connections: [{ role, until, quantity: 1 }],
    ...(ticket && { ticket: { ...ticket, entered } }),
  };
}
