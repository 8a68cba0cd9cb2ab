// What a payment costs, fee by fee.

import type { Connection } from "@/lib/access/connection";
import type { Offer } from "@/lib/access/types";
import { quote, type Quote } from "@/lib/modules/fees";
import { getEntryTerms } from "@/lib/trust/models";

/** `amount` is for all the seats. The default is their listed price. */
export function quoteJoin(order: {
  offer: Pick<Offer, "terms" | "fees">;
  amount?: bigint;
  quantity?: number;
}): Quote {
  const { fees, terms } = order.offer;
  const { price, deposit } = getEntryTerms(terms);
  const seats = BigInt(order.quantity ?? 1);
  const { amount = price * seats } = order;
  return quote(fees, terms.currency, { amount, deposit: deposit * seats, before: 0n });
}

/** A later payment under a connection's pinned fees, such as funding a stage. */
export function quotePayment(payment: { connection: Connection; amount: bigint }): Quote {
  const { connection, amount } = payment;
  const { fees, terms, feeBase } = connection;
  return quote(fees, terms.currency, { amount, deposit: 0n, before: feeBase });
}

/** A top-up or a renewal. Under changed terms, and after a discount, fees round afresh. */
export function quoteExtension(extension: {
  offer: Offer;
  connection: Connection;
  amount: bigint;
}): Quote {
  const { hasCurrentTerms, sale, quantity } = extension.connection;
  const { price } = getEntryTerms(extension.offer.terms);
  const wasDiscounted = sale !== undefined && sale.price !== price * BigInt(quantity);
  return hasCurrentTerms && !wasDiscounted ? quotePayment(extension) : quoteJoin(extension);
}
