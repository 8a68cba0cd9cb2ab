import { MODEL_NAMES } from "@/lib/trust";

import { HOUR } from "../../../support/chain";
import { numberOf } from "../books/accesses";
import { priceOf } from "../books/sales";
import { roundOf } from "../books/handOvers";
import { createOrders } from "./orders";
import { any, kindOf } from "./targets";

/** The ways in: orders, requests, hand-overs, and paying for more time. */
export function joiningMoves(session, draws, targets) {
  const { world, calls } = session;
  const { below, pick, chance, upTo } = draws;
  const { mostly, seenOf, numberFor, onRole, onConnection, isRunning, runsAs } = targets;
  const { startTime, amountFor, oneSeat, ordering } = createOrders(session, draws, targets);
  const isRequest = ({ status }) => status === "requested";
  const sells = (kind) => (role) => kindOf(role) === kind;
  const purchase = (p, access) => ordering("purchase", p, access);

  function anotherRole({ accessId, from }, access) {
    const role = pick(Object.values(access.roles)).id;
    return { accessId, from, role, seen: seenOf(access, role) };
  }

  const extending =
    (fn) =>
    (p, { access, role, leg }) => {
      const seen = seenOf(access, role);
      const from = fn === "topUp" ? pick([p.from, world.stranger]) : p.account;
      const amount = amountFor(seen, leg.sale.quantity);
      return calls[fn]({ ...p, from: p.byId ? mostly(from) : from, seen, amount });
    };

  /** To an account, or to the key of a link, which then names the receiver. */
  function handingOver({ accessId, id: connectionId, account }, found) {
    const {
      access,
      leg: { sale },
    } = found;
    const round = chance(85) ? roundOf(access, found) : 0n;
    const from = pick(world.members);
    const to = chance(60) ? from : pick(world.keys);
    const offer = {
      ...{ accessId, connectionId, to, serial: sale.serial + (chance(5) ? 1n : 0n) },
      quantity: chance(85) ? 1n + below(sale.quantity) : upTo(sale.quantity),
      ...{
        nonce: (round << 192n) | BigInt.asUintN(192, draws.nonce()),
        deadline: world.now() + HOUR,
      },
    };
    const claim = to === from ? undefined : { signer: to, receiver: from };
    const number = numberFor(access, from);
    return calls.acceptHandOver({
      from,
      accessId,
      offer,
      signature: { signer: account },
      claim,
      number,
    });
  }
  const canHandOver = (kind) => (found) => runsAs(kind)(found) && found.leg.options?.transferable;
  const isDiscounted = (found) =>
    runsAs("oneTime")(found) &&
    found.leg.sale.price < priceOf(found.access.roles[found.role].terms) * found.leg.sale.quantity;

  // prettier-ignore
  return [
    ...MODEL_NAMES.flatMap((model) => [
      [`${model} join`, model === "operator" ? 8 : 4, onRole(sells(model), (p, access) => calls.join(oneSeat(p, access)))],
      [`${model} purchase`, 5, onRole(sells(model), purchase)],
    ]),
    ["purchase with codes on offer", 10, onRole((role) => sells("oneTime")(role) && role.options?.takesCodes, purchase)],
    ["ticket purchase", 12, onRole(sells("ticket"), purchase)],
    ["stay purchase", 16, onRole(sells("stay"), purchase)],
    ["join a role with options", 2, onRole(({ options }) => options, (p, access) => calls.join(oneSeat(p, access)))],
    ["joinWithPermit", 2, onRole(any, (p, access) =>
      p.seen.terms.currency === world.dollar.address ? calls.joinWithPermit(oneSeat(p, access)) : undefined)],
    ["purchase with a permit", 2, onRole(any, (p, access) =>
      p.seen.terms.currency === world.dollar.address ? calls.permitted(purchase(p, access)) : undefined)],
    ["usePermit", 1, () => calls.usePermit({ from: pick(world.members) })],
    ["changeRole", 2, onConnection(isRunning, (p, { access }) =>
      calls.changeRole(oneSeat(anotherRole(p, access), access)))],
    ["switchConnection", 3, onConnection(isRunning, (p, { access, id, leg }) => {
      const minRefund = chance(70) ? 0n : upTo(leg.held + leg.sale.price);
      return ordering("switchConnection", { ...anotherRole(p, access), number: numberOf(id), minRefund }, access);
    })],

    ["request", 4, onRole(any, (p) => {
      const from = pick(world.members);
      return calls.connect({ ...p, from, account: from, startTime: startTime() });
    })],
    ["approve a request", 1, onConnection(isRequest, (p, { access, role }) =>
      calls.connect({ ...p, from: mostly(access.holder), role, startTime: 0n }))],
    ["trust", 3, onConnection(isRequest, (p, { role, seen }) =>
      calls.trust({ ...p, role, seen, amount: priceOf(seen.terms) }))],
    ...["disconnect", "dropRequest"].map((fn) =>
      [`${fn} on a request`, 1, onConnection(isRequest, (p, { access }) =>
        calls[fn]({ ...p, from: pick([p.from, access.holder]) }))]),

    ["topUp", 4, onConnection(runsAs("stream"), extending("topUp"))],
    ["renew one-time", 4, onConnection(runsAs("oneTime"), extending("renew"))],
    ["renew after a discount", 8, onConnection(isDiscounted, extending("renew"))],
    ["renew a stream", 3, onConnection(runsAs("stream"), extending("renew"))],
    ["renew anything", 1, onConnection(isRunning, extending("renew"))],

    ["hand on tickets", 8, onConnection(canHandOver("ticket"), handingOver)],
    ["hand on seats", 6, onConnection(canHandOver("oneTime"), handingOver)],
    ["hand on anything", 1, onConnection(isRunning, handingOver)],
    ["cancelNonce", 1, () => calls.cancelNonce({ from: pick(world.members), nonce: below(3) })],
  ];
}
