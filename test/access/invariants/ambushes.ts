// Promise 3. Someone else's transaction gets in just ahead of a payment that would have gone through.
import { amountIn } from "./books/ledger";

export const PAYMENTS = ["join", "joinWithPermit", "changeRole", "trust", "topUp", "renew"];

/** The same terms but for one field, so that the payment named still fits them. */
const tweak = (terms) =>
  Object.freeze(
    terms.model === "stream"
      ? { ...terms, rate: terms.rate + 1n }
      : { ...terms, maxAdvance: terms.maxAdvance + 1n },
  );

/** The calls that could get ahead of `call`. */
export function ambushesFor({ world, calls, books }, draws, { accessId, from: payer, args }) {
  const { holder, roles, settings, connections, modules } = books.accesses[accessId];
  const p = { from: holder, accessId };
  const isTopUp = typeof args[1] === "string";
  const role = roles[args[0].role ?? connections[isTopUp ? args[1] : payer].role];
  const { operator, currency } = role.terms;
  const rates = draws.pick(world.rates);
  const hasRates = modules.some(({ address }) => address === rates.address);
  const proof = role.proof ? undefined : { kind: "addressList", target: world.allowList.address };
  const fungibleConnections = !settings.fungibleConnections;

  const changes = [
    calls.setRole({ ...p, role: { ...role, terms: tweak(role.terms) } }),
    calls.setRole({ ...p, role: { ...role, proof } }),
    calls.setSettings({ ...p, settings: { ...settings, fungibleConnections } }),
    hasRates
      ? calls.setFees({ rates, fees: draws.fees() })
      : calls.registerModule({ ...p, module: rates.address }),
  ];
  if (!operator) return changes;
  const amount = amountIn(books.bonds, operator, currency);
  return [
    draws.pick(changes),
    calls.withdrawAcceptance({ from: operator, accessId, role: role.id }),
    calls.withdrawBond({ from: operator, currency, amount, to: operator }),
    calls.transferFrom({ ...p, to: operator }),
  ];
}
