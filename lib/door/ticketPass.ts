// A ticket's pass is a random code that the server gave its owner. The door looks it up, and asks
// the chain whether that account still has that seat.
import { type Hex, sha256 } from "viem";

import type { Seat } from "@/lib/guard/holdings";

export const TICKET_PREFIX = "latchkeyt.";

const FORMAT = /^latchkeyt\.(\d{1,78})\.([0-9a-f]{32})$/;

export function encodeTicketPass(accessId: bigint, code: string): string {
  return `${TICKET_PREFIX}${accessId}.${code}`;
}

/** Undefined if the text is not one. Spaces, breaks and capitals are ignored. */
export function decodeTicketPass(text: string): { accessId: bigint; code: string } | undefined {
  const [, id, code] = FORMAT.exec(text.replace(/\s/g, "").toLowerCase()) ?? [];
  return id && code ? { accessId: BigInt(id), code } : undefined;
}

/** "12-3", for the third ticket of sale 12. */
export function formatSeat({ serial, seat }: Seat): string {
  return `${serial}-${seat + 1}`;
}

export function readSeat(text: string): Seat | undefined {
  const [, serial, place] = /^(\d{1,13})-([1-9]\d{0,4})$/.exec(text) ?? [];
  return serial ? { serial: Number(serial), seat: Number(place) - 1 } : undefined;
}

/** What a door's list knows a ticket by. */
export function hashTicketCode(code: string): Hex {
  return sha256(`0x${code}`);
}
