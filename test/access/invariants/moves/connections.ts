import { MODEL_NAMES } from "@/lib/trust";

import { isActive } from "../books/accesses";
import { amountIn, max } from "../books/ledger";

/** Leaving, removing and settling. */
export function connectionMoves(session, { pick, chance, some, upTo }, targets) {
  const { world, calls } = session;
  const { mostly, onAccess, onConnection, runsAs } = targets;
  const { people, currencies, stranger } = world;
  const isOpen = ({ status }) => status === "open";
  const hasBegun = (found) => runsAs("stay")(found) && found.leg.start <= world.now();
  const hasMoved = (found) =>
    runsAs("ticket")(found) && found.leg.start !== found.leg.options.date.startsAt;

  /** The limit is what a preview shows, or a little off. */
  function leaving(p) {
    if (!p.byId) return calls.disconnect(p);
    const { returned } = session.predict(calls.leave({ ...p, minRefund: 0n })).books.last;
    return calls.leave({ ...p, minRefund: pick([0n, returned / 2n, returned, returned + 1n]) });
  }

  function removal(given, { access, leg }) {
    const currency = chance(90) ? leg.terms.currency : pick(currencies);
    const pocket = pick([0n, upTo(leg.paidIn), 2n * (leg.paidIn + leg.added)]);
    const p = { ...given, from: mostly(access.holder), currency, pocket };
    if (!p.byId) return calls.remove(p);
    const cost = amountIn(session.predict(calls.remove(p)).books.last.refunds, access.id, currency);
    return calls.remove({ ...p, maxCost: pick([cost, cost, 2n * cost, max(0n, cost - 1n)]) });
  }

  function listed({ connections }) {
    const ids = [...some(Object.values(connections), 60).map(({ id }) => id), BigInt(pick(people))];
    const byId = chance(50);
    return { byId, ids: byId ? ids : ids.map((id) => BigInt.asUintN(160, id)) };
  }

  // prettier-ignore
  return [
    ...[...MODEL_NAMES, "ticket", "stay"].flatMap((kind) => [
      [`${kind} leave`, kind === "stay" || kind === "ticket" ? 4 : 2, onConnection(runsAs(kind), leaving)],
      [`${kind} remove`, 2, onConnection(runsAs(kind), removal)],
    ]),
    ["remove a guest after check-in", 2, onConnection(hasBegun, removal)],
    ["leave an event that has moved", 3, onConnection(hasMoved, leaving)],
    ["leave anything", 1, onConnection(isOpen, leaving)],
    ["disconnect another", 2, onConnection(isOpen, (p, { access }) =>
      calls.disconnect({ ...p, from: pick([access.holder, stranger]) }))],
    ["settle one", 3, onConnection(isActive, (p) =>
      calls.act({ ...p, from: pick([p.from, stranger]), action: "settle" }))],
    ["settle many", 3, onAccess((p, access) => calls.settle({ ...p, ...listed(access), from: pick(people) }))],
    ["collect", 2, onAccess((p, access) =>
      calls.collect({ ...p, ...listed(access), currency: pick(currencies), to: pick(people) }))],
  ];
}
