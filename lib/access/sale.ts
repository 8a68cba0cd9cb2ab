// Terms are listed for one seat. This mirrors `applySale` in contracts/access/core/Links.sol.
import { decodeTerms, encodeTerms, type ModelContracts, type Terms } from "@/lib/trust/models";

/** What a connection bought under a role with options. */
export interface Sale {
  /** For all its seats, for each term, after any discount. */
  price: bigint;
  /** Seconds that a term lasts. */
  duration: bigint;
  /** For a ticket or a stay: the price is part of `state.held` until the connection ends. */
  isEscrowed: boolean;
  /** Counts the registry's sales, and goes with seats that are handed on. */
  serial: number;
  /** Its seats are numbered from here, within the sale. */
  firstSeat: number;
}

/** The terms for a number of seats: as listed, or with the price and length of a sale. */
export function termsForSeats(
  contracts: ModelContracts,
  listed: Terms,
  {
    quantity = 1,
    sale,
  }: { quantity?: number; sale?: Pick<Sale, "price" | "duration"> | undefined },
): Terms {
  const raw = encodeTerms(contracts, listed);
  const seats = BigInt(quantity);
  return decodeTerms(contracts, {
    ...raw,
    price: sale?.price ?? raw.price * seats,
    duration: Number(sale?.duration ?? raw.duration),
    rate: raw.rate * seats,
    deposit: raw.deposit * seats,
  });
}
