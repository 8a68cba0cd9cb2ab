// The checks on the way in.
import { connectionsOf, isActive, isLive, numberOf, seatsIn, seatsTaken } from "./accesses";
import { hasEnough, settle } from "./connections";
import { max, need, note } from "./ledger";

/** Frees an id for a new connection. An account uses its numbers in order. */
export function clear(books, access, account, id) {
  need(numberOf(id) <= connectionsOf(access, account).length, "a number is skipped");
  need(!isLive(books, access.connections[id]), "it is connected already");
  settle(books, access, id);
  need(!isActive(access.connections[id]), "the last connection still holds money");
}

export function qualify(books, access, account, { proof }) {
  for (const { address } of access.modules) {
    const { listed, allows } = books.modules[address];
    need(!listed || listed.includes(account) === allows, "a list refuses the account");
  }
  if (proof?.kind.endsWith("Balance")) need(hasEnough(books, account, proof), "the proof fails");
  else if (proof) need(books.modules[proof.target].listed.includes(account), "the proof fails");
}

export function startOf(books, { terms }, startTime) {
  need(startTime <= books.now + (terms.maxAdvance ?? 0n), "the start is too far ahead");
  return max(books.now, startTime);
}

export const isByInvitation = ({ settings, roles }, role) =>
  settings.accessibility !== "public" || roles[role].invitationOnly;

export function spendInvitation({ invitations, holder }, account, role) {
  need(invitations[account]?.[role] || account === holder, "the account is not invited");
  delete invitations[account]?.[role];
}

export const liveConnectionsOf = (books, access, account) =>
  connectionsOf(access, account).filter((connection) => isLive(books, connection));

/** Whether the account may have `quantity` more seats of a role, bought or handed on. */
export function letIn(books, access, { account, role, quantity, options }) {
  need(access.settings.accessibility !== "private", "the access is private");
  if (isByInvitation(access, role)) spendInvitation(access, account, role);
  const others = liveConnectionsOf(books, access, account);
  const held = seatsIn(others.filter((other) => other.role === role));
  need(held + quantity <= (options?.maxPerAccount ?? 1n), "the account has too many seats");
  if (others.length > 0) note(books, "two live connections");
}

export function takeSeats(books, access, role, quantity) {
  const caps = [
    [undefined, access.settings.maxConnections],
    [role, access.roles[role].maxConnections],
  ];
  for (const [within, cap] of caps.filter(([, cap]) => cap > 0)) {
    need(seatsTaken(access, within) + quantity <= cap, "there are not that many seats");
    const ended = Object.values(access.connections).filter(
      (found) => found.leg && found.status !== "open" && (within ?? found.role) === found.role,
    );
    const isResold = seatsTaken(access, within) + seatsIn(ended) + quantity > cap;
    if (isResold) note(books, "a freed seat sold again");
  }
}
