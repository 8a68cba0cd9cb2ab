import type { Address } from "viem";

import { sameAddress } from "@/lib/chain/address";
import type { GuestDetails, TicketEntry } from "@/lib/door/schemas";
import type { Person } from "@/lib/people/schemas";
import type { Answer } from "@/lib/questions/schemas";

/** How many accounts one request for guests may name. */
export const MAX_GUESTS_ASKED = 1_000;

/** A connection, from the chain's roster or the indexer's rows. */
export type Sale = { account: Address; end: bigint | string } & Record<
  "number" | "serial" | "firstSeat",
  number
>;

/** A sale's own part of what the server knows of some guests. `all` are the sales listed with it. */
export function detailsOf(
  details: GuestDetails,
  sale: Sale,
  all: readonly Sale[],
): { person: Person | undefined; answers: Answer[]; entries: TicketEntry[] } {
  const isTheirs = (row: { account: Address }): boolean => sameAddress(row.account, sale.account);
  const set = details.answers.find((one) => one.number === sale.number && isTheirs(one));
  const own = set?.earlier?.find(
    ({ serial, end }) => serial === sale.serial && end === Number(sale.end),
  );

  // An entry stays with whoever came in. Seats are handed on from the last, so it is one of theirs
  // from `firstSeat` up to where another of their connections to the same sale begins.
  const isOfSale = (row: { account: Address; serial: number }): boolean =>
    row.serial === sale.serial && isTheirs(row);
  const later = all.filter((one) => one.firstSeat > sale.firstSeat && isOfSale(one));
  const until = Math.min(...later.map(({ firstSeat }) => firstSeat));
  return {
    person: details.people.find(isTheirs),
    answers: (own ?? set)?.answers ?? [],
    entries: details.entries.filter(
      (one) => isOfSale(one) && one.seat >= sale.firstSeat && one.seat < until,
    ),
  };
}
