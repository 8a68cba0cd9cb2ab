// What happens to a connection once it is open. Its `leg` holds its terms and its money.
import { idOf, isActive, isLive } from "./accesses";
import { addFees } from "./fees";
import { add, amountIn, charge, min, need, note } from "./ledger";
import { agentOf, cancels, playLeg } from "./legs";

/** Whether the account has what a proof of a balance asks for. */
export const hasEnough = (books, account, { target, minimum = 1n }) =>
  (books.wallets[account][target] ?? books.badges[account] ?? 0n) >= minimum;

const keepsProof = (books, { account, proof }) =>
  !proof?.continuous || hasEnough(books, account, proof);

export const letsIn = (books, connection) =>
  isLive(books, connection) &&
  (connection.earlier !== undefined || books.now >= connection.leg.start) &&
  keepsProof(books, connection);

export const canCancel = (books, { leg, earlier }) =>
  leg.isFungible && (!earlier || earlier.isFungible || books.now >= earlier.end);

export function playEarlier(books, access, connection, { action, paysCaller }) {
  const { account, earlier: leg } = connection;
  const isCut = cancels(action) && books.now < leg.end;
  paysCaller &&= leg.terms.currency === connection.leg.terms.currency;
  playLeg(books, { access, account, leg, action: isCut ? action : "settle", paysCaller });
  if (isCut) note(books, "earlier terms cut short");
  if (isCut || books.now >= leg.end) connection.earlier = undefined;
}

export function play(books, access, connection, move) {
  const { account, leg, status } = connection;
  const { action, from } = move;
  if (connection.earlier) playEarlier(books, access, connection, move);

  const [isMember, isHolder] = [from === account, from === access.holder];
  const isAgent = from === agentOf(leg.terms) && !isMember && !isHolder;
  const [isOpen, end] = [status === "open", leg.end];
  playLeg(books, { access, account, leg, isOpen, isMember, isHolder, isAgent, ...move });

  if (!isOpen) {
    leg.end = end;
  } else if (cancels(action)) {
    leg.end = books.now;
    connection.status = action === "leave" ? "left" : "removed";
  } else if (books.now >= leg.end) {
    connection.status = leg.ending;
  }
  if (connection.status !== status) note(books, `ended as ${connection.status}`);
}

export function pay(books, access, connection, { payment, deposit = 0n, extra, ...move }) {
  const { leg } = connection;
  const paid = payment + deposit;
  const passed = keepsProof(books, connection);
  charge(books, move.from, leg.terms.currency, paid + addFees(books, leg, payment), extra);
  need(!passed || keepsProof(books, connection), "paying would fail the proof");
  play(books, access, connection, { ...move, paid });
}

export function settle(books, access, id, paysCaller = false) {
  const connection = access.connections[id];
  if (isActive(connection)) play(books, access, connection, { action: "settle", paysCaller });
}

export function live(books, access, id) {
  need(isLive(books, access.connections[id]), "it is not live");
  return access.connections[id];
}

export function cancel(books, access, id, action) {
  const connection = live(books, access, id);
  need(canCancel(books, connection), "the connection is not fungible");
  play(books, access, connection, { action, paysCaller: action === "leave" });
  if (action === "remove") delete access.invitations[connection.account];
}

const hasLapsed = (books, connection) =>
  connection?.status === "open" && !isLive(books, connection);

function closeLapsed(books, access, id, isMember) {
  if (isMember) delete access.connections[id].order;
  settle(books, access, id, isMember);
}

export const needRefund = (books, minRefund) =>
  need(books.last.returned >= minRefund, "too little comes back", "RefundBelowLimit");

export function leave(books, access, { from, id, minRefund }) {
  const connection = access.connections[id];
  need(connection?.account === from, "the caller is not the member");
  if (hasLapsed(books, connection)) closeLapsed(books, access, id, true);
  else cancel(books, access, id, "leave");
  needRefund(books, minRefund);
}

/** The refund comes out of the earnings first, and then out of the pocket. */
export function remove(books, access, { from, id, currency, pocket, maxCost }) {
  add(books.earnings, access.id, currency, pocket);
  cancel(books, access, id, "remove");
  const change = min(pocket, amountIn(books.earnings, access.id, currency));
  add(books.earnings, access.id, currency, -change);
  charge(books, from, currency, pocket - change, change);
  if (maxCost === undefined) return;
  need(access.connections[id].leg.terms.currency === currency, "it is in another currency");
  const cost = amountIn(books.last.refunds, access.id, currency);
  need(cost <= maxCost, "the removal costs too much", "CostAboveLimit");
}

export function dropRequest(books, access, { from, account }) {
  const request = access.connections[idOf(account)];
  need(from === account || from === access.holder, "the caller is not a party");
  need(request?.status !== "open", "the account has joined");
  const wasInvited = Object.keys(access.invitations[account] ?? {}).length > 0;
  delete access.invitations[account];
  if (request?.status !== "requested") return need(wasInvited, "there is nothing to drop");
  request.status = from === account ? "cancelled" : "declined";
  note(books, `ended as ${request.status}`);
}

export function disconnect(books, access, { from, account }) {
  const [id, isMember] = [idOf(account), from === account];
  const connection = access.connections[id];
  if (connection?.status !== "open") return dropRequest(books, access, { from, account });
  if (hasLapsed(books, connection)) return closeLapsed(books, access, id, isMember);
  need(isMember || from === access.holder, "the caller is not a party");
  cancel(books, access, id, isMember ? "leave" : "remove");
}

export function act(books, access, { from, id, action, amount, payment }) {
  const connection = access.connections[id];
  need(isActive(connection), "there is no connection");
  const paysCaller = from === connection.account;
  need(payment === 0n || paysCaller, "only the member pays");
  pay(books, access, connection, { from, action, amount, payment, paysCaller });
}
