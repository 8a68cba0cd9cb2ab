// Requests, joins, top-ups and renewals.
import { FOREVER } from "@/lib/trust";

import { textOf } from "../world";
import { coverAtRisk, idOf, isActive, noteSerial, noticeFees, offerOf } from "./accesses";
import {
  clear,
  isByInvitation,
  letIn,
  liveConnectionsOf,
  qualify,
  startOf,
  takeSeats,
  spendInvitation,
} from "./admission";
import { cancel, live, needRefund, pay, playEarlier, settle } from "./connections";
import { need, note } from "./ledger";
import { agentOf, openLeg } from "./legs";
import { planCredit, priceOf, securityDeposit, sell, sellAgain } from "./sales";

const CARRY_OVER = ["oneTime", "stream"];

const isSuperseded = (access, { role, version }) =>
  access.roles[role].isRetired || access.roles[role].version !== version;

export const isRequestValid = (access, request) =>
  request?.status === "requested" &&
  !isSuperseded(access, request) &&
  request.revision === access.revision;

/** The role's offer, if it is the one that the caller saw. */
export function accepted(books, access, role, seen) {
  const offer = offerOf(books, access, role);
  need(offer.text === seen.text, "the offer has changed");
  noticeFees(books, access);
  return offer;
}

function begin(
  books,
  access,
  { id, account, role, proof, leg, earlier, isInvited, order },
  payment,
) {
  const { version } = access.roles[role];
  const connection = { id, account, status: "open", role, version, proof, leg, earlier, isInvited };
  qualify(books, access, account, connection);
  access.connections[id] = Object.assign(connection, order && { order });
  noteSerial(access, id, leg.sale);
  const deposit = securityDeposit(leg.terms);
  pay(books, access, connection, { from: account, action: "join", deposit, ...payment });
}

export function purchase(books, access, order) {
  const { from: account, number, role, quantity, vacate, endTime, credit = 0n } = order;
  const id = idOf(account, number);
  if (vacate !== id) settle(books, access, vacate);
  clear(books, access, account, id);
  const offer = accepted(books, access, role, order.seen);
  const { terms, options, proof } = offer;
  const { acceptedText, coverLimit, invitationOnly: isInvited } = access.roles[role];
  const sale = sell(books, access, offer, order);
  letIn(books, access, { account, role, quantity, options });
  takeSeats(books, access, role, quantity);
  need(![account, access.holder].includes(agentOf(terms)), "the agent is a party");
  need(!terms.operator || acceptedText === offer.text, "the operator has not agreed");

  const leg = openLeg(offer, sale, sale.start ?? startOf(books, offer, order.startTime));
  if (leg.start > books.now) note(books, "booking");
  const payment = options && terms.model !== "stream" ? sale.price - credit : order.amount;
  leg.credit = credit;
  const extra = options ? order.extra : 0n;
  begin(books, access, { id, account, role, proof, leg, isInvited }, { payment, extra });
  leg.feeBase += credit;
  leg.added += order.creditFees ?? 0n;
  need(leg.cover === 0n || coverAtRisk(access, role) <= coverLimit, "the cover is at its limit");
  need(endTime === 0n || endTime === leg.end, "it would end at another time");
}

/** The released ways in refuse an account that is connected, so that a double click pays once. */
export function join(books, access, order) {
  need(liveConnectionsOf(books, access, order.from).length === 0, "it is connected already");
  purchase(books, access, order);
}

export function switchTo(books, access, order) {
  const id = idOf(order.from, order.number);
  const credited = planCredit(books, access, live(books, access, id), order);
  cancel(books, access, id, "leave");
  need(!isActive(access.connections[id]), "money is still held");
  needRefund(books, order.minRefund ?? 0n);
  purchase(books, access, { ...order, ...credited });
}

export function ask(books, access, { from: account, role, startTime }) {
  const id = idOf(account);
  clear(books, access, account, id);
  const offer = offerOf(books, access, role);
  need(access.settings.accessibility !== "private", "the access is private");
  qualify(books, access, account, offer);
  noticeFees(books, access);
  access.connections[id] = {
    ...{ id, account, status: "requested", role, version: access.roles[role].version },
    ...{ revision: access.revision, seen: offer },
    startTime: offer.options?.date ? 0n : startOf(books, offer, startTime),
  };
}

export function trust(books, access, from) {
  const request = access.connections[idOf(from)];
  noticeFees(books, access);
  need(isRequestValid(access, request), "there is no valid request");
  const amount = priceOf(request.seen.terms);
  join(books, access, { ...request, from, amount, number: 0n, quantity: 1n, endTime: 0n });
}

const isCurrent = (access, connection, offer) =>
  !isSuperseded(access, connection) &&
  connection.leg.isFungible === offer.isFungible &&
  textOf(connection.leg.fees) === textOf(offer.fees);

export function topUp(books, access, { from, id, seen, amount }) {
  const connection = live(books, access, id);
  const { account, role, leg } = connection;
  need(from === account || leg.isFungible, "only the member lengthens what they can't leave");
  need(isCurrent(access, connection, accepted(books, access, role, seen)), "the terms are new");
  pay(books, access, connection, { from, action: "topUp", payment: amount });
}

/** Under new terms, or after a discount, the time already paid for runs out at its own price. */
export function renew(books, access, { from, id, seen, amount: payment }) {
  const connection = live(books, access, id);
  const { account, role, leg } = connection;
  need(from === account, "only the member renews");
  need(!leg.sale.isEscrowed, "a ticket or a stay is not renewed");
  const offer = accepted(books, access, role, seen);
  const isDiscounted = leg.sale.price !== priceOf(offer.terms) * leg.sale.quantity;
  const isNew = !isCurrent(access, connection, offer);

  const { invitationOnly } = access.roles[role];
  const isFree = payment === 0n && isByInvitation(access, role);
  if (isFree || (isNew && invitationOnly && !connection.isInvited)) {
    spendInvitation(access, account, role);
    connection.isInvited ||= invitationOnly;
  }
  if (!isNew && !isDiscounted) {
    qualify(books, access, account, offer);
    return pay(books, access, connection, { from, action: "renew", payment });
  }

  if (connection.earlier) playEarlier(books, access, connection, { action: "settle" });
  need(!connection.earlier && leg.start <= books.now && leg.end !== FOREVER, "it can't follow on");
  const canCarry = [leg, offer].every(({ terms }) => CARRY_OVER.includes(terms.model));
  need(canCarry, "these models don't carry over");
  note(books, isNew ? "renewal under new terms" : "renewal after a discount");
  const next = openLeg(offer, sellAgain(books, offer, leg.sale), leg.end);
  begin(books, access, { ...connection, proof: offer.proof, leg: next, earlier: leg }, { payment });
}
