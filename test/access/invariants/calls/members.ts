import { getAddress, numberToHex } from "viem";

import { NO_PERMIT } from "@/lib/chain/call";
import { ACTIONS } from "@/lib/trust";

import { heldBy, invite } from "../books/accesses";
import * as connections from "../books/connections";
import { addedBy } from "../books/fees";
import * as joining from "../books/joining";
import { need, sum } from "../books/ledger";
import { carryOut, carryOutAll, setOrder, stopOrder } from "../books/orders";
import { securityDeposit } from "../books/sales";
import { onAccess } from "./shapes";
import { signCode, signPermit, withoutAllowance } from "./signatures";

export const accountOf = (id) => getAddress(numberToHex(BigInt.asUintN(160, id), { size: 20 }));

/** What a payment comes to under the offer that was `seen`, with the deposit on any new `seats`. */
export const quote = (seen, amount, seats = 0n) =>
  amount + sum(addedBy(seen, amount)) + securityDeposit(seen.terms) * seats;

const ONE_SEAT = { number: 0n, quantity: 1n, startTime: 0n, endTime: 0n, vacate: 0n };

export function memberCalls(world) {
  function ordering(fn, given, enter, ...more) {
    const p = { ...ONE_SEAT, ...given };
    const { accessId, number, role, quantity, startTime, endTime, amount, vacate, code } = p;
    const order = { accessId, number, role, quantity, startTime, endTime, amount, vacate };
    const argsWith = (code) => [{ ...order, termsHash: p.seen.hash, code }, ...more];
    return {
      ...onAccess(fn, p, [], enter),
      ...{ args: argsWith(code), most: quote(p.seen, amount, quantity) },
      sign: async () => argsWith(code ? await signCode(world, accessId, code) : "0x"),
    };
  }

  /** The released functions order one seat, as the first connection. */
  function orderingOne(fn, p, enter) {
    const call = ordering(fn, p, enter);
    const args = [{ ...call.args[0], vacate: accountOf(call.params.vacate) }];
    return { ...call, args, sign: undefined };
  }

  /** With `byId` it names the connection. The released function names its account, or nothing. */
  const extending = (fn, p, target) => ({
    ...onAccess(
      p.byId ? `${fn}Connection` : fn,
      p,
      [...(p.byId ? [p.id] : target), p.amount, p.seen.hash],
      joining[fn],
    ),
    most: quote(p.seen, p.amount),
  });

  return {
    purchase: (p) => ordering("purchase", p, joining.purchase),
    switchConnection: (p) => ordering("switchConnection", p, joining.switchTo, p.minRefund),
    join: (p) => orderingOne("join", p, joining.join),
    changeRole: (p) => orderingOne("changeRole", p, joining.switchTo),
    joinWithPermit(p) {
      const call = orderingOne("joinWithPermit", p, joining.join);
      const sign = async (cost) => [...call.args, await signPermit(world, p.from, cost)];
      return { ...call, sign, around: withoutAllowance(world, p.from, world.dollar) };
    },
    connect: (p) =>
      onAccess("connect", p, [p.account, p.role, p.startTime], (books, access) => {
        if (p.from === p.account) return joining.ask(books, access, p);
        invite(heldBy(books, p.accessId, p.from), p.account, p.role);
      }),
    trust: (p) => ({
      ...onAccess("trust", p, [p.account], (books, access) => {
        need(p.from === p.account, "only the member can trust");
        joining.trust(books, access, p.from);
      }),
      most: quote(p.seen, p.amount, 1n),
    }),
    topUp: (p) => extending("topUp", p, [accountOf(p.id)]),
    renew: (p) => extending("renew", p.byId ? p : { ...p, id: BigInt(p.from) }, []),
    setStandingOrder: (p) =>
      onAccess(
        "setStandingOrder",
        p,
        [p.number, p.amount, p.periods, p.seen.hash, NO_PERMIT],
        setOrder,
      ),
    stopStandingOrder: (p) => onAccess("stopStandingOrder", p, [p.number], stopOrder),
    carryOutStandingOrder: (p) => onAccess("carryOutStandingOrder", p, [p.id], carryOut),
    carryOutStandingOrders: (p) =>
      onAccess("carryOutStandingOrders", p, [p.ids, 2_000_000n], carryOutAll),
    dropRequest: (p) => onAccess("dropRequest", p, [p.account], connections.dropRequest),
    disconnect: (p) => onAccess("disconnect", p, [p.account], connections.disconnect),
    leave: (p) => onAccess("leaveConnection", p, [p.id, p.minRefund], connections.leave),
    act(given) {
      const p = { amount: 0n, payment: 0n, ...given };
      const [fn, target] = p.byId ? ["actOnConnection", p.id] : ["act", accountOf(p.id)];
      const args = [target, ACTIONS.indexOf(p.action), p.amount, p.payment];
      return { ...onAccess(fn, p, args, connections.act), most: p.most };
    },
  };
}
