// Promises 3 and 10. Someone else's transaction gets in just ahead of a call that would have gone through.
import { connectionsOf } from "./books/accesses";
import { unitAt } from "./books/calendar";
import { amountIn } from "./books/ledger";
import { priceOf } from "./books/sales";

/** The same terms but for one field, so that the payment named still fits them. */
const tweak = (terms) =>
  Object.freeze(
    terms.model === "stream"
      ? { ...terms, rate: terms.rate + 1n }
      : { ...terms, maxAdvance: terms.maxAdvance + 1n },
  );

/** The holder, a module's owner or the operator changes what is on offer. */
function newOffers({ world, calls, books }, draws, access, role) {
  const { id: accessId, holder, settings, modules } = access;
  const p = { from: holder, accessId };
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
  if (role.options) {
    const options = Object.freeze({
      ...role.options,
      maxPerAccount: role.options.maxPerAccount + 1n,
    });
    changes.push(calls.setRoleWithOptions({ ...p, role: { ...role, options } }));
  }
  if (!operator) return changes;
  const amount = amountIn(books.bonds, operator, currency);
  return [
    draws.pick(changes),
    calls.withdrawAcceptance({ from: operator, accessId, role: role.id }),
    calls.withdrawBond({ from: operator, currency, amount, to: operator }),
    calls.transferFrom({ ...p, to: operator }),
  ];
}

/** A rival buys the same places, or the holder raises a price that the terms' hash does not cover. */
function races({ world, calls }, draws, access, order) {
  const p = { from: access.holder, accessId: access.id, role: order.role };
  const { code, seen, amount } = order;
  const rival = draws.pick(world.members.filter((member) => member !== order.from));
  const number = BigInt(connectionsOf(access, rival).length);
  const found = [
    calls.purchase({ ...order, from: rival, number, code: code && { ...code, signedFor: rival } }),
  ];
  if (seen.options?.stay) {
    const span = { first: unitAt(seen.options.stay, world.now()), count: 20n };
    found.push(calls.setSeasons({ ...p, seasons: [{ span, price: amount + 1n }] }));
  }
  if (code) {
    const discount = { role: order.role, share: 1n, sum: 0n, expiresAt: 0n, uses: 1n };
    found.push(calls.setDiscount({ ...p, key: code.key, discount }));
  }
  return found;
}

/** The member pays for more time, which the holder would have to refund. */
function prepayments(session, access, { id }) {
  const { account: from, role, leg } = access.connections[id];
  const [seen] = session.offersSeen(access.id, role);
  const amount = priceOf(seen.terms) * leg.sale.quantity;
  return [session.calls.renew({ from, accessId: access.id, id, byId: true, seen, amount })];
}

/** Groups of calls that could get ahead of `call`. There are none unless it can cost its caller money. */
export function ambushesFor(session, draws, call) {
  const { fn, accessId, params, most } = call.inner ?? call;
  const access = session.books.accesses[accessId];
  if (fn === "removeConnection") return [prepayments(session, access, params)];
  if (most === undefined || !params?.seen) return [];
  const role = access.roles[params.role ?? access.connections[params.id].role];
  const offers = newOffers(session, draws, access, role);
  return fn === "purchase" ? [offers, races(session, draws, access, params)] : [offers];
}
