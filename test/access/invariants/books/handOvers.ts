import { idOf } from "./accesses";
import { clear, letIn, qualify } from "./admission";
import { live, play } from "./connections";
import { splitFees } from "./fees";
import { copy, need, note } from "./ledger";
import { termsAsSold } from "./sales";

/** Takes the last seats off a leg. The receiver's shares round down, and the giver keeps the rest. */
function split(leg, quantity) {
  const { sale } = leg;
  const share = (amount, all = sale.quantity) => (amount * quantity) / all;
  const part = copy(leg);
  const firstSeat = sale.firstSeat + sale.quantity - quantity;
  Object.assign(part.sale, { quantity, firstSeat, price: share(sale.price) });
  splitFees(leg, part, share);
  sale.price -= part.sale.price;
  sale.quantity -= quantity;
  for (const one of [leg, part]) one.terms = Object.freeze(termsAsSold(one.terms, one.sale));
  return part;
}

export function handOver(books, access, { from: account, number, offer }) {
  const giver = live(books, access, offer.connectionId);
  const { role, version, proof, leg, earlier } = giver;
  const { quantity } = offer;
  need(leg.options?.transferable, "the seats are not transferable");
  need(quantity > 0n, "the quantity is 0");
  need(leg.sale.serial === offer.serial && leg.sale.quantity >= quantity, "the offer is stale");
  need(!earlier || books.now >= earlier.end, "earlier terms still run");
  const id = idOf(account, number);
  clear(books, access, account, id);

  const part = split(leg, quantity);
  const isWhole = leg.sale.quantity === 0n;
  play(books, access, giver, { action: isWhole ? "leave" : "settle" });
  letIn(books, access, { account, role, quantity, options: leg.options });
  qualify(books, access, account, giver);
  const isInvited = access.roles[role].invitationOnly;
  access.connections[id] = {
    id,
    account,
    status: "open",
    role,
    version,
    proof,
    leg: part,
    isInvited,
  };
  note(books, `hand-over of ${isWhole ? "all" : "some"} seats`);
}
