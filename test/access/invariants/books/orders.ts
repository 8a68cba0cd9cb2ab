// Standing orders, and the credit for a change of plan.
import { FOREVER } from "@/lib/trust";

import { DAY } from "../../../support/chain";
import { ETH } from "../world";
import { idOf, numberOf } from "./accesses";
import { live } from "./connections";
import { accepted, purchase, renew } from "./joining";
import { copy, min, need, note, Refusal } from "./ledger";
import { stopPlanOrders } from "./sales";

const GRACE = 3n * DAY;

export function setOrder(books, access, { from, number, amount, periods, seen }) {
  const connection = live(books, access, idOf(from, number));
  const { leg, role } = connection;
  const { terms, options } = accepted(books, access, role, seen);
  const bothRenew = [leg.terms, terms].every(({ model }) => ["oneTime", "stream"].includes(model));
  need(
    bothRenew && !leg.sale.isEscrowed && !options?.date && !options?.stay && leg.end !== FOREVER,
    "it can't be renewed",
    "NotRenewable",
  );
  const period = terms.duration ?? (amount * terms.period) / (terms.rate * leg.sale.quantity);
  need(period > 0n, "it can't be renewed", "NotRenewable");
  need(terms.currency !== ETH, "an order needs a token", "StandingOrderNeedsToken");
  if (options?.plan) stopPlanOrders(access, from);
  connection.order = Object.freeze({
    version: access.roles[role].version,
    revision: access.revision,
    amount,
    seats: leg.sale.quantity,
    periods,
    seen,
    ahead: min(period / 4n, DAY),
  });
}

export function stopOrder(_books, access, { from, number }) {
  delete access.connections[idOf(from, number)]?.order;
}

export const hasOrder = (books, { order, status, leg }) =>
  order?.periods > 0 && ["open", "expired"].includes(status) && books.now < leg.end + GRACE;

export function carryOut(books, access, { id }) {
  const connection = access.connections[id];
  need(connection && hasOrder(books, connection), "there is no order", "NoStandingOrder");
  const { account: from, order, leg, role } = connection;
  need(books.now >= leg.end - order.ahead, "the order is not due", "StandingOrderNotDue");
  const isAsGiven =
    order.version === access.roles[role].version && order.revision === access.revision;
  need(isAsGiven, "the terms have changed since the order");

  const payment = {
    from,
    id,
    seen: order.seen,
    amount: (order.amount * leg.sale.quantity) / order.seats,
  };
  const again = {
    role,
    number: numberOf(id),
    quantity: leg.sale.quantity,
    startTime: 0n,
    endTime: 0n,
    vacate: 0n,
  };
  note(books, books.now < leg.end ? "an order renews" : "an order joins again");
  // The order's own allowance pays, and not the payer of a signed call that carries it out.
  const { payer, cost, currency } = books.last;
  books.last.payer = undefined;
  if (books.now < leg.end) renew(books, access, payment);
  else purchase(books, access, { ...payment, ...again });
  Object.assign(books.last, { payer, cost, currency });
  access.connections[id].order = Object.freeze({ ...order, periods: order.periods - 1 });
}

/** One that fails leaves no trace. */
export function carryOutAll(books, { id: accessId }, { ids }) {
  for (const id of ids) {
    const tried = copy(books);
    try {
      carryOut(tried, tried.accesses[accessId], { id });
      Object.assign(books, tried);
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
    }
  }
}
