// The price of a ticket or a stay waits, with its additive fees, until the connection ends.
import { feesOn, releaseFees } from "./fees";
import { divideUp, note } from "./ledger";

/** What goes back of the price, and why. */
function refundOf({ sale, options, start, end, isCancelled, hasMoved }, action, now) {
  const { price } = sale;
  if (isCancelled) return [price, "a cancelled event"];
  if (action === "remove") {
    if (sale.isDated || now < start) return [price, "the holder's cancelling"];
    const unused = divideUp(end - now, options.stay.unit);
    return [(price * unused) / sale.span.count, "unused units"];
  }
  if (action !== "leave" || now >= start) return [0n];
  if (hasMoved) return [price, "a moved date"];
  const step = options.refunds.find(({ notice }) => start - now >= notice);
  return step ? [(price * step.share) / 10_000n, "a step"] : [0n];
}

/** Adds the escrow to what the ending move pays out. */
export function closeEscrow(books, leg, action, out) {
  const [refund, cause] = refundOf(leg, action, books.now);
  const fees = feesOn(leg, refund);
  releaseFees(books, leg, leg.added - fees);
  out.toMember += refund + fees;
  out.toHolder += leg.sale.price - refund;
  leg.held += leg.sale.price + fees;
  leg.isInEscrow = false;
  note(books, cause ? `refund for ${cause}` : "escrow paid to the holder");
}
