import type { Address } from "viem";

import { sameAddress } from "@/lib/chain/address";
import type { GuestDetails, TicketEntry } from "@/lib/door/schemas";
import type { Answer } from "@/lib/questions/schemas";

/** How many accounts one request for guests may name. */
export const MAX_GUESTS_ASKED = 1_000;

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
