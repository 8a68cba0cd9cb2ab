// The books are plain data, kept from the rules in docs/ and the contracts' interfaces. They never
// read the chain: each call is entered here first, and the chain must then agree.
import { ETH, FUNDS } from "../world";

export const min = (a, b) => (a < b ? a : b);
export const max = (a, b) => (a > b ? a : b);
export const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0n);
export const divideUp = (a, b) => (a + b - 1n) / b;
export const percentUp = (amount, bps) => divideUp(amount * bps, 10_000n);

/** The rules do not allow the call, so the chain must revert it: with `error`, if one is named. */
export class Refusal {
  constructor(reason, error) {
    Object.assign(this, { reason, error });
  }
}

export function need(isAllowed, reason, error) {
  if (!isAllowed) throw new Refusal(reason, error);
}

/**
 * What a call has done: its `cost` and the ETH that it brings, what it `returned` to the calling
 * member, the `refunds` that it took from earnings, and the rare things that it led to.
 */
export const blankCall = () => ({ cost: 0n, value: 0n, returned: 0n, refunds: {}, notes: [] });

export function openBooks(world) {
  const { people, members, currencies, allowList, blockList, rates } = world;
  const books = {
    now: world.now(),
    refusesEth: world.refusesEth,
    wallets: {},
    credits: {},
    bonds: {},
    earnings: {},
    accesses: {},
    accessCount: 0n,
    saleCount: 0n,
    nonces: {},
    nfts: {},
    nftCount: 0n,
    badges: Object.fromEntries(members.map((member) => [member, 1n])),
    modules: {
      [allowList.address]: { allows: true, listed: [...people] },
      [blockList.address]: { allows: false, listed: [] },
      ...Object.fromEntries(rates.map(({ address }) => [address, { fees: [] }])),
    },
    last: blankCall(),
  };
  for (const person of people) {
    for (const currency of currencies) add(books.wallets, person, currency, FUNDS);
  }
  return books;
}

/** A deep copy, which shares what is frozen. */
export function copy(value) {
  if (typeof value !== "object" || Object.isFrozen(value)) return value;
  if (Array.isArray(value)) return value.map(copy);
  const result = {};
  for (const key in value) result[key] = copy(value[key]);
  return result;
}

export const amountIn = (table, owner, currency) => table[owner]?.[currency] ?? 0n;

export function add(table, owner, currency, amount) {
  const total = amountIn(table, owner, currency) + amount;
  need(total >= 0n, "there is not that much");
  (table[owner] ??= {})[currency] = total;
}

export const note = (books, what) => books.last.notes.push(what);

export const canReceive = (books, account, currency) =>
  currency !== ETH || account !== books.refusesEth;

/** Bills the caller, or the payer of their signed call. `change` is ETH that is sent beyond the cost. */
export function charge(books, caller, currency, cost, change = 0n) {
  if (currency !== ETH || books.last.payer) change = 0n;
  const payer = books.last.payer ?? caller;
  add(books.wallets, payer, currency, -cost - change);
  payCaller(books, payer, currency, change);
  Object.assign(books.last, { cost, currency, value: currency === ETH ? cost + change : 0n });
}

/** Sends money to the caller, or credits it if they can't take it. */
export function payCaller(books, account, currency, amount) {
  const isSent = canReceive(books, account, currency);
  if (!isSent && amount > 0n) note(books, "credit in place of refused ETH");
  add(isSent ? books.wallets : books.credits, account, currency, amount);
}

export function withdraw(books, table, { owner, currency, amount, to }) {
  need(amount === 0n || canReceive(books, to, currency), "the recipient refuses ETH");
  add(books[table], owner, currency, -amount);
  add(books.wallets, to, currency, amount);
}
