import { amountIn } from "../books/ledger";

/** Withdrawals, and an operator's bond and acceptance. */
export function moneyMoves(session, { below, pick, amount, upTo }, { oneOf, mostly, onRole }) {
  const { world, calls } = session;
  const { people, currencies, operator } = world;

  const withdrawing = (fn, table) => () =>
    oneOf(
      Object.entries(session.books[table]).flatMap(([owner, amounts]) =>
        currencies.flatMap((currency) => (amounts[currency] > 0n ? [{ owner, currency }] : [])),
      ),
      ({ owner, currency }) => {
        const access = session.books.accesses[owner];
        const amount = upTo(amountIn(session.books[table], owner, currency));
        const from = mostly(access?.holder ?? owner);
        return calls[fn]({ from, accessId: access?.id, currency, amount, to: pick(people) });
      },
    );

  const hasOperator = ({ terms }) => terms.model === "operator";
  const byOperator = (fn) => (p) =>
    calls[fn]({ ...p, from: mostly(operator), coverLimit: (p.seen.terms.price ?? 0n) * below(9) });

  // prettier-ignore
  return [
    ["withdrawEarnings", 1, withdrawing("withdrawEarnings", "earnings")],
    ["withdrawCredit", 2, withdrawing("withdrawCredit", "credits")],
    ["withdrawBond", 1, withdrawing("withdrawBond", "bonds")],
    ["depositBond", 1, () => calls.depositBond({ from: operator, currency: pick(currencies), amount: amount() })],
    ["acceptTerms", 4, onRole(hasOperator, byOperator("acceptTerms"))],
    ["withdrawAcceptance", 1, onRole(hasOperator, byOperator("withdrawAcceptance"))],
  ];
}
