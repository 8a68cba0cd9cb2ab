import { idOf, noteSerial } from "./accesses";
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

/** What an offer's nonce must start with, or 0. Only seats that the id may have had before need one. */
export function roundOf({ rounds }, { id, leg }) {
  return leg.sale.serial <= rounds[id]?.upTo ? rounds[id].count : 0n;
}

export function handOver(books, access, { from: account, number, offer }) {
  const giver = live(books, access, offer.connectionId);
  const { role, version, proof, leg, earlier } = giver;
  const { quantity } = offer;
  need(leg.options?.transferable, "the seats are not transferable");
  need(quantity > 0n, "the quantity is 0");
  need(leg.sale.serial === offer.serial && leg.sale.quantity >= quantity, "the offer is stale");
  const round = roundOf(access, giver);
  need(round === 0n || offer.nonce >> 192n === round, "the offer is from an earlier round");
  need(!earlier || books.now >= earlier.end, "earlier terms still run");
  const id = idOf(account, number);
  clear(books, access, account, id);
  const isMaybeBack = leg.sale.serial <= (access.serialsHad[id] ?? 0n);
  if (isMaybeBack)
    access.rounds[id] = {
      count: (access.rounds[id]?.count ?? 0n) + 1n,
      upTo: access.serialsHad[id],
    };
  noteSerial(access, id, leg.sale);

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
