import type { Address } from "viem";

import { sameAddress } from "@/lib/chain/address";
import type { TicketEntry } from "@/lib/door/door";
import type { Answer, AnswerSet } from "@/lib/questions/questions";

/** How many accounts one request for guests may name. */
export const MAX_GUESTS_ASKED = 1_000;

/** What `POST /api/access/[id]/guests` answers. */
export interface GuestDetails {
  answers: AnswerSet[];
  entries: TicketEntry[];
}

type Seats = { account: Address } & Record<"number" | "serial" | "firstSeat" | "quantity", number>;

/** A connection's own part of what the server knows of some guests. */
export function detailsOf(
  { answers, entries }: GuestDetails,
  { account, number, serial, firstSeat, quantity }: Seats,
): { answers: Answer[]; entries: TicketEntry[] } {
  const isTheirs = (row: { account: Address }): boolean => sameAddress(row.account, account);
  const isOfSeats = (entry: TicketEntry): boolean =>
    entry.serial === serial && entry.seat >= firstSeat && entry.seat < firstSeat + quantity;
  return {
    answers: answers.find((set) => set.number === number && isTheirs(set))?.answers ?? [],
    entries: entries.filter((entry) => isTheirs(entry) && isOfSeats(entry)),
  };
}
