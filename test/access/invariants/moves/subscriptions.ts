import { numberOf } from "../books/accesses";
import { hasOrder } from "../books/orders";
import { priceOf } from "../books/sales";
import { ETH } from "../world";
import { createOrders } from "./orders";
import { kindOf } from "./targets";

/** Standing orders, and changes of plan. */
export function subscriptionMoves(session, draws, targets) {
  const { pick, chance, some } = draws;
  const { ordering } = createOrders(session, draws, targets);
  const { world, calls } = session;
  const { seenOf, onRole, onConnection, isRunning } = targets;
  const renews = (found) =>
    isRunning(found) &&
    ["oneTime", "stream"].includes(kindOf(found.leg)) &&
    found.leg.terms.currency !== ETH;
  const isOrdered = (found) => hasOrder({ now: world.now() }, found);

  function consenting(p, { access, id, role, leg }) {
    const seen = seenOf(access, role);
    const amount = priceOf(seen.terms) * leg.sale.quantity;
    return calls.setStandingOrder({
      ...p,
      number: numberOf(id),
      seen,
      amount,
      periods: pick([1, 2, 9]),
    });
  }

  /** It waits for the order to fall due or to lapse, if that is soon. */
  const carrying = (call, { leg, order }) => ({
    ...call,
    waitsFor: pick([leg.end - order.ahead, leg.end - order.ahead, leg.end]),
  });

  function upgrading(p, { access, id, leg }) {
    const roles = Object.values(access.roles);
    const { id: role } = roles.find(({ terms }) => terms.price > leg.sale.listed) ?? pick(roles);
    const seen = seenOf(access, role);
    return calls.switchConnection({
      ...p,
      number: numberOf(id),
      role,
      seen,
      amount: priceOf(seen.terms),
      minRefund: 0n,
    });
  }

  // prettier-ignore
  return [
    ["subscribe", 8, onRole(({ options }) => options?.plan, (p, access) => ordering("purchase", p, access))],
    ["setStandingOrder", 10, onConnection(renews, consenting)],
    ["give anything an order", 1, onConnection(isRunning, consenting)],
    ["stopStandingOrder", 1, onConnection(isOrdered, (p, { id }) => calls.stopStandingOrder({ ...p, number: numberOf(id) }))],
    ["carryOutStandingOrder", 8, onConnection(isOrdered, (p, found) =>
      carrying(calls.carryOutStandingOrder({ ...p, from: world.stranger }), found))],
    ["carryOutStandingOrders", 3, onConnection(isOrdered, (p, found) => {
      const ids = [p.id, ...some(Object.values(found.access.connections), 50).map(({ id }) => id)].slice(0, 5);
      return carrying(calls.carryOutStandingOrders({ ...p, ids, from: chance(50) ? p.from : world.stranger }), found);
    })],
    ["change plan", 8, onConnection((found) => isRunning(found) && found.leg.options?.plan, upgrading)],
  ];
}
