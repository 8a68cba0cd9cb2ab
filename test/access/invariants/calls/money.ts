import { offerOf, roleOfAgent } from "../books/accesses";
import { remove, settle } from "../books/connections";
import { add, amountIn, charge, need, withdraw } from "../books/ledger";
import { accountOf } from "./members";
import { byHolder, onAccess } from "./shapes";

const withdrawal = (fn, table) => (p) => ({
  ...{ from: p.from, fn, args: [p.currency, p.amount, p.to], accessId: null },
  enter: (books) => withdraw(books, table, { ...p, owner: p.from }),
});

const nameOf = (fn, { byId }) => (byId ? `${fn}Connections` : fn);
const listOf = ({ byId, ids }) => (byId ? ids : ids.map(accountOf));
const settleAll = (books, access, { ids }) => ids.forEach((id) => settle(books, access, id));

export const moneyCalls = {
  /** With a `maxCost` it names the connection, and without one the account. */
  remove: (p) => ({
    ...(p.maxCost === undefined
      ? byHolder("remove", p, [accountOf(p.id), p.currency, p.pocket], remove)
      : byHolder("removeConnection", p, [p.id, p.currency, p.pocket, p.maxCost], remove)),
    most: p.pocket,
  }),
  settle: (p) => onAccess(nameOf("settle", p), p, [listOf(p)], settleAll),
  collect: (p) =>
    byHolder(nameOf("collect", p), p, [listOf(p), p.currency, p.to], (books, access) => {
      settleAll(books, access, p);
      const amount = amountIn(books.earnings, access.id, p.currency);
      withdraw(books, "earnings", { ...p, owner: access.id, amount });
    }),
  withdrawEarnings: (p) =>
    byHolder("withdrawEarnings", p, [p.currency, p.amount, p.to], (books, access) =>
      withdraw(books, "earnings", { ...p, owner: access.id }),
    ),
  withdrawCredit: withdrawal("withdrawCredit", "credits"),
  withdrawBond: withdrawal("withdrawBond", "bonds"),
  depositBond: ({ from, currency, amount }) => ({
    ...{ from, fn: "depositBond", args: [currency, amount], accessId: null, most: amount },
    enter(books) {
      charge(books, from, currency, amount);
      add(books.bonds, from, currency, amount);
    },
  }),
  acceptTerms: (p) =>
    onAccess("acceptTerms", p, [p.role, p.seen.hash, p.coverLimit], (books, access) => {
      const role = roleOfAgent(access, p.role, p.from);
      need(offerOf(books, access, p.role).text === p.seen.text, "the offer has changed");
      Object.assign(role, { acceptedText: p.seen.text, coverLimit: p.coverLimit });
    }),
  withdrawAcceptance: (p) =>
    onAccess("withdrawAcceptance", p, [p.role], (_, access) => {
      const role = roleOfAgent(access, p.role, p.from);
      Object.assign(role, { acceptedText: undefined, coverLimit: 0n });
    }),
};
