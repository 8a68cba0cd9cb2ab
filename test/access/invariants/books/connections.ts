import { FOREVER } from "@/lib/trust";

import { coverAtRisk, isActive, noticeFees, offerOf, seatsTaken } from "./accesses";
import { addFees } from "./fees";
import { charge, max, need, note, textOf } from "./ledger";
import { agentOf, openLeg, playLeg } from "./legs";

const CARRY_OVER = ["oneTime", "stream"];

export const securityDeposit = (terms) => (terms.dueTo === "member" ? terms.deposit : 0n);

/** The amount that a join names: for a stream, the least. */
export function priceOf(terms) {
  if (terms.model === "deposit") return terms.startAmount + terms.deposit - securityDeposit(terms);
  return terms.price ?? terms.minimum ?? terms.stages[0].amount;
}

const isSuperseded = (access, { role, version }) =>
  access.roles[role].isRetired || access.roles[role].version !== version;

export const isRequestValid = (access, request) =>
  request?.status === "requested" &&
  !isSuperseded(access, request) &&
  request.revision === access.revision;

/** Whether the account has what a proof of a balance asks for. */
const hasEnough = (books, account, { target, minimum = 1n }) =>
  (books.wallets[account][target] ?? books.badges[account] ?? 0n) >= minimum;

export const isConnected = (books, { status, leg, earlier, proof, account }) =>
  status === "open" &&
  (earlier !== undefined || books.now >= leg.start) &&
  books.now < leg.end &&
  (!proof?.continuous || hasEnough(books, account, proof));

export const canCancel = (books, { leg, earlier }) =>
  leg.isFungible && (!earlier || earlier.isFungible || books.now >= earlier.end);

function playEarlier(books, access, connection, { action, paysCaller }) {
  const { account, earlier: leg } = connection;
  const isCut = (action === "leave" || action === "remove") && books.now < leg.end;
  paysCaller &&= leg.terms.currency === connection.leg.terms.currency;
  playLeg(books, { access, account, leg, action: isCut ? action : "settle", paysCaller });
  if (isCut) note(books, "earlier terms cut short");
  if (isCut || books.now >= leg.end) connection.earlier = undefined;
}

function play(books, access, connection, move) {
  const { account, leg, status } = connection;
  const { action, from } = move;
  if (connection.earlier) playEarlier(books, access, connection, move);

  const [isMember, isHolder] = [from === account, from === access.holder];
  const isAgent = from === agentOf(leg.terms) && !isMember && !isHolder;
  const [isOpen, end] = [status === "open", leg.end];
  playLeg(books, { access, account, leg, isOpen, isMember, isHolder, isAgent, ...move });

  if (!isOpen) {
    leg.end = end;
  } else if (action === "leave" || action === "remove") {
    leg.end = books.now;
    connection.status = action === "leave" ? "left" : "removed";
  } else if (books.now >= leg.end) {
    connection.status = leg.ending;
  }
  if (connection.status !== status) note(books, `ended as ${connection.status}`);
}

function pay(books, access, connection, { from, action, payment, deposit = 0n, ...move }) {
  const { leg, account, proof } = connection;
  const paid = payment + deposit;
  const passes = () => !proof?.continuous || hasEnough(books, account, proof);
  const passed = passes();
  charge(books, from, leg.terms.currency, paid + addFees(books, leg, payment));
  need(!passed || passes(), "paying would fail the proof");
  play(books, access, connection, { ...move, from, action, paid });
}

export function settle(books, access, account, paysCaller = false) {
  const connection = access.connections[account];
  if (isActive(connection)) play(books, access, connection, { action: "settle", paysCaller });
}

function live(books, access, account) {
  const connection = access.connections[account];
  need(connection?.status === "open" && books.now < connection.leg.end, "it is not live");
  return connection;
}

function clear(books, access, account) {
  const { status, leg } = access.connections[account] ?? {};
  need(status !== "open" || books.now >= leg.end, "it is connected already");
  settle(books, access, account);
  need(!isActive(access.connections[account]), "the last connection still holds money");
}

function qualify(books, access, account, { proof }) {
  for (const { address } of access.modules) {
    const { listed, allows } = books.modules[address];
    need(!listed || listed.includes(account) === allows, "a list refuses the account");
  }
  if (proof?.kind.endsWith("Balance")) need(hasEnough(books, account, proof), "the proof fails");
  else if (proof) need(books.modules[proof.target].listed.includes(account), "the proof fails");
}

function startOf(books, { terms }, startTime) {
  need(startTime <= books.now + (terms.maxAdvance ?? 0n), "the start is too far ahead");
  return max(books.now, startTime);
}

/** The role's offer, if it is the one that the caller saw. */
function accepted(books, access, role, seen) {
  const offer = offerOf(books, access, role);
  need(offer.text === seen.text, "the offer has changed");
  noticeFees(books, access);
  return offer;
}

const isByInvitation = ({ settings, roles }, role) =>
  settings.accessibility !== "public" || roles[role].invitationOnly;

function useInvitation({ invitations, holder }, account, role) {
  need(invitations[account]?.[role] || account === holder, "the account is not invited");
  delete invitations[account]?.[role];
}

function takeSeat(access, account, id) {
  const { settings } = access;
  const role = access.roles[id];
  need(settings.accessibility !== "private", "the access is private");
  if (isByInvitation(access, id)) useInvitation(access, account, id);
  need(seatsTaken(access) < (settings.maxConnections || Infinity), "the access is full");
  need(seatsTaken(access, id) < (role.maxConnections || Infinity), "the role is full");
}

function begin(books, access, { account, role, offer, start, amount, earlier, isInvited }) {
  qualify(books, access, account, offer);
  const { version } = access.roles[role];
  const { proof, terms } = offer;
  const connection = { account, status: "open", role, version, proof, earlier, isInvited };
  access.connections[account] = Object.assign(connection, { leg: openLeg(offer, start) });
  const deposit = securityDeposit(terms);
  pay(books, access, connection, { from: account, action: "join", payment: amount, deposit });
}

export function join(books, access, { from: account, role, seen, amount, startTime, vacate }) {
  if (vacate !== account) settle(books, access, vacate);
  clear(books, access, account);
  const offer = accepted(books, access, role, seen);
  takeSeat(access, account, role);
  const { operator } = offer.terms;
  need(![account, access.holder].includes(agentOf(offer.terms)), "the agent is a party");
  need(!operator || access.roles[role].acceptedText === offer.text, "the operator has not agreed");

  const start = startOf(books, offer, startTime);
  if (start > books.now) note(books, "booking");
  begin(books, access, {
    account,
    role,
    offer,
    start,
    amount,
    isInvited: access.roles[role].invitationOnly,
  });
  const isWithinLimit = coverAtRisk(access, role) <= access.roles[role].coverLimit;
  need(access.connections[account].leg.cover === 0n || isWithinLimit, "the cover is at its limit");
}

export function ask(books, access, { from: account, role, startTime }) {
  clear(books, access, account);
  const offer = offerOf(books, access, role);
  need(access.settings.accessibility !== "private", "the access is private");
  qualify(books, access, account, offer);
  noticeFees(books, access);
  access.connections[account] = {
    ...{ account, status: "requested", role, version: access.roles[role].version },
    ...{ revision: access.revision, seen: offer, startTime: startOf(books, offer, startTime) },
  };
}

export function trust(books, access, from) {
  const request = access.connections[from];
  noticeFees(books, access);
  need(isRequestValid(access, request), "there is no valid request");
  join(books, access, { ...request, from, amount: priceOf(request.seen.terms) });
}

/** A top-up or a renewal. Only a renewal can move to new terms. */
export function extend(books, access, { from, account, action, seen, amount }) {
  const connection = live(books, access, account);
  const { role, leg } = connection;
  const offer = accepted(books, access, role, seen);
  const isCurrent =
    !isSuperseded(access, connection) &&
    leg.isFungible === offer.isFungible &&
    textOf(leg.fees) === textOf(offer.fees);
  need(from === account || leg.isFungible, "only the member lengthens what they can't leave");
  const { invitationOnly } = access.roles[role];
  const isFree = amount === 0n && isByInvitation(access, role);
  if (action === "renew" && (isFree || (!isCurrent && invitationOnly && !connection.isInvited))) {
    useInvitation(access, account, role);
    connection.isInvited ||= invitationOnly;
  }
  if (isCurrent) {
    if (action === "renew") qualify(books, access, account, offer);
    return pay(books, access, connection, { from, action, payment: amount });
  }

  need(action === "renew", "the terms have changed");
  if (connection.earlier) playEarlier(books, access, connection, { action: "settle" });
  need(!connection.earlier && leg.start <= books.now && leg.end !== FOREVER, "it can't follow on");
  const canCarry = [leg, offer].every(({ terms }) => CARRY_OVER.includes(terms.model));
  need(canCarry, "these models don't carry over");
  note(books, "renewal under new terms");
  begin(books, access, {
    account,
    role,
    offer,
    start: leg.end,
    amount,
    earlier: leg,
    isInvited: connection.isInvited,
  });
}

export function cancel(books, access, account, action) {
  const connection = live(books, access, account);
  need(canCancel(books, connection), "the connection is not fungible");
  play(books, access, connection, { action, paysCaller: action === "leave" });
  if (action === "remove") delete access.invitations[account];
}

export function disconnect(books, access, { from, account }) {
  const connection = access.connections[account];
  const isOpen = connection?.status === "open";
  const isMember = from === account;
  if (isOpen && books.now >= connection.leg.end) return settle(books, access, account, isMember);
  need(isMember || from === access.holder, "the caller is not a party");
  if (isOpen) return cancel(books, access, account, isMember ? "leave" : "remove");

  const wasInvited = Object.keys(access.invitations[account] ?? {}).length > 0;
  delete access.invitations[account];
  if (connection?.status !== "requested") return need(wasInvited, "there is nothing to drop");
  connection.status = isMember ? "cancelled" : "declined";
  note(books, `ended as ${connection.status}`);
}

export function act(books, access, { from, account, action, amount, payment }) {
  const connection = access.connections[account];
  const paysCaller = from === account;
  need(isActive(connection), "there is no connection");
  need(payment === 0n || paysCaller, "only the member pays");
  pay(books, access, connection, { from, action, amount, payment, paysCaller });
}
