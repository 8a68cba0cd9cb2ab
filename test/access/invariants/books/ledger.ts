// The books are plain data, kept from the rules in docs/models.md and docs/modules.md. They never
// read the chain: each call is entered here first, and the chain must then agree.
import { ETH, FUNDS, NOBODY } from "../world";

export const min = (a, b) => (a < b ? a : b);
export const max = (a, b) => (a > b ? a : b);
export const sum = (amounts) => amounts.reduce((total, amount) => total + amount, 0n);
export const divideUp = (a, b) => (a + b - 1n) / b;
export const percentUp = (amount, bps) => divideUp(amount * bps, 10_000n);
export const textOf = (value) =>
  JSON.stringify(value, (_, field) => (typeof field === "bigint" ? `${field}` : field));

/** The rules do not allow the call, so the chain must revert it. */
export class Refusal {
  constructor(reason) {
    this.reason = reason;
  }
}

export function need(isAllowed, reason) {
  if (!isAllowed) throw new Refusal(reason);
}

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
    nfts: {},
    nftCount: 0n,
    badges: Object.fromEntries(members.map((member) => [member, 1n])),
    modules: {
      [allowList.address]: { allows: true, listed: [...people] },
      [blockList.address]: { allows: false, listed: [] },
      ...Object.fromEntries(rates.map(({ address }) => [address, { fees: [] }])),
    },
    /** What the last call took from its sender, and the rare things that it led to. */
    last: { cost: 0n, currency: NOBODY, notes: [] },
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

export function charge(books, account, currency, cost) {
  add(books.wallets, account, currency, -cost);
  Object.assign(books.last, { cost, currency });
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
