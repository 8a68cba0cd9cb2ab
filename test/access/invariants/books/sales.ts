// What an order buys, and at what price.
import { DAY } from "../../../support/chain";
import { connectionsOf } from "./accesses";
import { book } from "./calendar";
import { feesOn } from "./fees";
import { max, min, need, note, sum } from "./ledger";

export const securityDeposit = (terms) => (terms.dueTo === "member" ? terms.deposit : 0n);

/** The listed price of one seat: for a stream, the least that can be prepaid. */
export function priceOf(terms) {
  if (terms.model === "deposit") return terms.startAmount + terms.deposit - securityDeposit(terms);
  return terms.price ?? terms.minimum ?? terms.stages[0].amount;
}

/** The key of a role's trial, which anyone can take. */
export const trialKey = (role) => `0x${role.toString(16).padStart(40, "0")}`;

/** Uses a code up once for each seat that it covers, and gives what it takes off. */
function redeem(books, access, { from, role, code, quantity }, price) {
  const discount = access.discounts[code.key];
  const isTrial = code.key === trialKey(role);
  need(discount && [0, role].includes(discount.role), "there is no such code");
  need(isTrial || code.signedFor === from, "the code was signed for another account");
  need(discount.expiresAt === 0n || books.now < discount.expiresAt, "the code has expired");
  need(discount.uses > 0n, "the code is used up");
  const { currency } = access.roles[role].terms;
  need(discount.sum === 0n || discount.currency === currency, "the sum is in another currency");
  const seats = min(quantity, discount.uses);
  discount.uses -= seats;
  need(!discount.usedBy.includes(from), "the account has used the code");
  discount.usedBy.push(from);
  note(books, isTrial ? "trial" : "code");
  const covered = (price / quantity) * seats;
  return min(covered, (covered * discount.share) / 10_000n + discount.sum * seats);
}

export const listedSale = ({ terms }, quantity = 1n) => ({
  ...{
    quantity,
    price: priceOf(terms) * quantity,
    listed: priceOf(terms),
    serial: 0n,
    firstSeat: 0n,
  },
});

/** An account has one standing order for all its plans. */
export function stopPlanOrders(access, account) {
  for (const connection of connectionsOf(access, account)) {
    if (connection.order?.seen.options?.plan) delete connection.order;
  }
}

export function sell(books, access, offer, order) {
  const { options, terms } = offer;
  const { quantity, code } = order;
  need(quantity > 0n, "the quantity is 0");
  need(quantity <= (options?.maxQuantity ?? 1n), "the quantity is past the cap");
  need(!code || options?.takesCodes, "the role takes no code");
  const sale = listedSale(offer, quantity);
  if (!options) return sale;

  sale.serial = ++books.saleCount;
  if (options.date) {
    need(books.now < options.date.salesCloseAt, "sales have closed");
    Object.assign(sale, { start: options.date.startsAt, isEscrowed: true, isDated: true });
  } else if (options.stay) {
    Object.assign(sale, book(books, access, offer, order), { isEscrowed: true });
  } else if (options.plan) {
    const isFollowed = ({ status, leg }) =>
      status === "open" && leg.options?.plan && leg.end === order.startTime;
    const isLater = order.startTime > books.now;
    need(
      !isLater || connectionsOf(access, order.from).some(isFollowed),
      "no plan ends then",
      "NoPlanToFollow",
    );
    if (isLater) note(books, "a plan that follows another");
    stopPlanOrders(access, order.from);
  }
  if (code) sale.price -= redeem(books, access, order, sale.price);
  const { credit = 0n } = order;
  need(credit <= sale.price, "the credit is above the price");
  need(
    terms.model === "stream" || sale.price - credit <= order.amount,
    "the price is above the order's",
  );
  if (quantity > 1n) note(books, `several seats of ${terms.model}`);
  return sale;
}

/** What a connection's unused time counts for toward a dearer plan: in long terms, by whole days.
 * The fees that were paid on it go along. */
export function planCredit(books, access, { leg, earlier }, { role, quantity }) {
  const { terms, options } = access.roles[role] ?? {};
  const counts = (one) =>
    one?.options?.plan && one.terms.currency === terms.currency && books.now < one.end;
  if (
    !options?.plan ||
    !counts(leg) ||
    terms.price * quantity <= leg.sale.listed * leg.sale.quantity
  )
    return {};
  const worth = ({ start, end, terms: { price, duration } }) => {
    const used = max(books.now - start, 0n);
    return (price * (end - start - (duration < 7n * DAY ? used : used - (used % DAY)))) / duration;
  };
  const legs = [leg, earlier].filter((one) => counts(one) && worth(one) > 0n);
  const credit = sum(legs.map(worth));
  if (credit > 0n) note(books, "credit toward a dearer plan");
  return { credit, creditFees: sum(legs.map((one) => feesOn(one, worth(one)))) };
}

/** The same seats at the listed price, for a renewal. */
export function sellAgain(books, offer, { quantity, serial, firstSeat }) {
  const { maxQuantity = 1n, date, stay } = offer.options ?? {};
  need(quantity <= maxQuantity && !date && !stay, "the new terms do not fit the seats");
  const sale = listedSale(offer, quantity);
  return offer.options ? { ...sale, serial: serial || ++books.saleCount, firstSeat } : sale;
}

/** The terms that the trust model applies to a sale. A price in escrow is not the model's. */
export function termsAsSold(terms, { quantity, isEscrowed, duration = terms.duration, ...sale }) {
  const price = isEscrowed ? 0n : sale.price;
  if (terms.model === "stream") return { ...terms, rate: terms.rate * quantity, minimum: price };
  if (terms.model === "oneTime") return { ...terms, price, duration };
  if (securityDeposit(terms) === 0n) return terms;
  return { ...terms, startAmount: price, deposit: terms.deposit * quantity, duration };
}
