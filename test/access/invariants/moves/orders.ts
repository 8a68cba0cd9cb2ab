import { HOUR } from "../../../support/chain";
import { connectionsOf, idOf } from "../books/accesses";
import { timesOf, unitAt } from "../books/calendar";
import { max } from "../books/ledger";
import { priceOf } from "../books/sales";

const ANY_PRICE = 10n ** 22n;

/** Random orders for the offer that was `seen`. Now and then one field is wrong. */
export function createOrders(session, { below, pick, chance }, { mostly, numberFor }) {
  const { world, calls } = session;
  const startTime = () => (chance(75) ? 0n : world.now() + below(2n * HOUR));

  function amountFor({ terms }, quantity = 1n) {
    if (terms.model === "stream") return (terms.minimum + below(2n * terms.rate)) * quantity;
    return priceOf(terms) * quantity + (chance(3) ? 1n : 0n);
  }

  /** Few units are in play, so that guests compete for them. */
  function stayTimes(stay) {
    const first = unitAt(stay, world.now()) + pick([-1n, 0n, 0n, 0n, 1n, 2n, 3n, 5n, 9n]);
    const count = chance(90) ? stay.shortest + below(stay.longest - stay.shortest + 1n) : below(7);
    const slack = () => (chance(75) ? 0n : pick([-HOUR, HOUR, HOUR, HOUR + 1n]));
    const [startTime, endTime] = timesOf(stay, { first, count }).map((time) => time + slack());
    return { startTime, endTime: chance(15) ? 0n : endTime };
  }

  /** Now, or when one of the account's connections ends. */
  const planStart = (access, from) =>
    pick([
      0n,
      ...connectionsOf(access, from).map(({ leg }) => (leg?.options?.plan ? leg.end : 0n)),
    ]);

  function codeFor(access, from, { options }) {
    const keys = Object.keys(access.discounts);
    if (keys.length === 0 || !chance(options?.takesCodes ? 50 : 3)) return undefined;
    return { key: pick(keys), signedFor: mostly(from) };
  }

  /** One seat, as the released functions order it. */
  function oneSeat(p, access) {
    const ids = Object.values(access.connections).map(({ account }) => idOf(account));
    return {
      ...{ from: mostly(pick(world.members)), amount: amountFor(p.seen), startTime: startTime() },
      ...{ vacate: ids.length > 0 && chance(20) ? pick(ids) : 0n, ...p },
    };
  }

  /** What a page would show as the price of an order with a stay or a code. */
  function shownPrice(order, fn) {
    const { books, reason } = session.predict(calls[fn]({ ...order, amount: ANY_PRICE }));
    if (reason) return order.amount;
    const { price } =
      books.accesses[order.accessId].connections[idOf(order.from, order.number)].leg.sale;
    return max(0n, price + pick([0n, 0n, 0n, 0n, -1n, below(price + 1n)]));
  }

  function ordering(fn, p, access) {
    const { options, proof } = p.seen;
    const { from, startTime } = oneSeat(p, access);
    const most = options?.maxQuantity ?? 1n;
    const quantity = chance(92) ? max(1n + below(most), 1n + below(most)) : pick([0n, most + 1n]);
    const ids = Object.values(access.connections).map(({ id }) => id);
    const order = {
      ...{ from, quantity, number: numberFor(access, from), amount: amountFor(p.seen, quantity) },
      ...{ startTime, endTime: chance(95) ? 0n : (options?.date?.endsAt ?? world.now() + HOUR) },
      ...(options?.plan && chance(90) && { startTime: planStart(access, from) }),
      ...(options?.stay && stayTimes(options.stay)),
      ...{ code: codeFor(access, from, p.seen), vacate: chance(20) ? pick([0n, ...ids]) : 0n },
      // To a proof, ETH that is sent beyond the cost is gone until the call ends.
      extra: proof?.kind !== "ethBalance" && chance(30) ? below(1_000) : 0n,
      ...p,
    };
    if (options?.stay || order.code) order.amount = shownPrice(order, fn);
    return calls[fn](order);
  }

  return { startTime, amountFor, oneSeat, ordering };
}
