import { DAY } from "../../../support/chain";
import { textOf } from "../world";
import { add, max, need, note, sum } from "./ledger";
import { agentOf } from "./legs";
import { checkOptions } from "./options";

export const isActive = (connection) =>
  connection?.status === "open" || connection?.leg?.held > 0n || connection?.leg?.cover > 0n;

/** Every request and connection, past or present, each with its access. */
export const connectionsIn = (books) =>
  Object.values(books.accesses).flatMap((access) =>
    Object.values(access.connections).map((connection) => ({ access, ...connection })),
  );

export const idOf = (account, number = 0n) => (number << 160n) | BigInt(account);
export const numberOf = (id) => id >> 160n;

export const isLive = ({ now }, connection) =>
  connection?.status === "open" && now < connection.leg.end;

/** In the order of their numbers. */
export const connectionsOf = (access, account) =>
  Object.values(access.connections).filter((connection) => connection.account === account);

/** Keeps the highest serial that a connection's id has had. */
export function noteSerial({ serialsHad }, id, { serial }) {
  serialsHad[id] = max(serialsHad[id] ?? 0n, serial);
}

export const seatsIn = (connections) => sum(connections.map(({ leg }) => leg.sale.quantity));

export const openIn = (access, role) =>
  Object.values(access.connections).filter(
    (connection) => connection.status === "open" && (role ?? connection.role) === connection.role,
  );

export const seatsTaken = (access, role) => seatsIn(openIn(access, role));

export const coverAtRisk = (access, role) =>
  sum(
    Object.values(access.connections)
      .filter((found) => found.role === role && found.version === access.roles[role].version)
      .map(({ leg }) => leg?.cover ?? 0n),
  );

export function heldBy(books, accessId, from) {
  need(books.accesses[accessId].holder === from, "the caller is not the holder");
  return books.accesses[accessId];
}

export function liveRole(access, id) {
  need(access.roles[id] && !access.roles[id].isRetired, "the role is retired or unknown");
  return access.roles[id];
}

const feesOf = (books, access) =>
  access.modules.flatMap(({ address }) => books.modules[address].fees ?? []);

/** All that a connection pins, as it stands now. Two offers are the same if their `text` is. */
export function offerOf(books, access, role) {
  const { terms, proof, options } = liveRole(access, role);
  const fees = Object.freeze(feesOf(books, access));
  const offer = { terms, proof, options, fees, isFungible: access.settings.fungibleConnections };
  return { ...offer, text: textOf(offer) };
}

/** The registry learns of new fees when someone pays or asks. That voids the open requests. */
export function noticeFees(books, access) {
  const fees = textOf(feesOf(books, access));
  if (fees !== access.noticedFees) access.revision++;
  access.noticedFees = fees;
}

function needNoTrap({ nftId, settings, roles }) {
  if (!nftId || settings.fungibleConnections) return;
  const isForEver = ({ terms, isRetired }) => !isRetired && terms.duration === 0n;
  need(!Object.values(roles).some(isForEver), "it would trap the wrapped NFT");
}

const ticketsOf = (access, role) =>
  openIn(access, role).flatMap(({ leg }) => (leg.sale.isDated ? [leg] : []));

const needEventAhead = (books, { options, isCancelled }) =>
  need(options?.date && !isCancelled && books.now < options.date.endsAt, "no event is ahead");

/** Tickets follow their event. One that is brought forward, cut short or begun leaves two days to ask for a refund. */
function moveEvent(books, access, old, date) {
  needEventAhead(books, old);
  need(date, "a role keeps its date");
  const { startsAt, endsAt } = old.options.date;
  if (date.startsAt === startsAt && date.endsAt === endsAt) return false;
  const delay = date.startsAt - startsAt;
  const isPutOff = books.now < startsAt && delay >= 0n && date.endsAt >= endsAt + delay;
  need(isPutOff || date.startsAt >= books.now + 2n * DAY, "the date moves too close");
  note(books, isPutOff ? "an event put off" : "an event moved with notice");
  for (const leg of ticketsOf(access, old.id)) {
    Object.assign(leg, { start: date.startsAt, end: date.endsAt, hasMoved: true });
  }
  return true;
}

export function cancelEvent(books, access, id) {
  needEventAhead(books, access.roles[id] ?? {});
  Object.assign(access.roles[id], { isCancelled: true, isRetired: true });
  for (const leg of ticketsOf(access, id)) {
    Object.assign(leg, { end: books.now, isCancelled: true, ending: "refunded" });
  }
}

export function setRole(books, access, config) {
  const old = access.roles[config.id];
  const pinned = ({ terms, proof, options }) => textOf([terms, proof, options]);
  if (old && !old.isRetired && pinned(old) === pinned(config)) {
    const { maxConnections, invitationOnly } = config;
    Object.assign(old, { maxConnections, invitationOnly });
  } else {
    const { date, stay } = config.options ?? {};
    const wasMoved = Boolean(old?.options?.date) && moveEvent(books, access, old, date);
    if (config.options) checkOptions(books, config);
    if (stay) need((access.calendar.stay ??= stay).unit === stay.unit, "the unit can't change");
    const version = (old?.version ?? 0) + 1;
    const isRetired = wasMoved && old.isRetired;
    access.roles[config.id] = { ...config, version, wasMoved, isRetired, coverLimit: 0n };
  }
  needNoTrap(access);
}

/** A client may retire a role again after moving its event. */
export function retire(access, id) {
  (access.roles[id]?.wasMoved ? access.roles[id] : liveRole(access, id)).isRetired = true;
}

/** Codes and links end when the access changes hands. Who has used a code is remembered. */
export function transfer(access, to) {
  if (to === access.holder) return;
  Object.values(access.discounts).forEach((code) => (code.uses = 0n));
  Object.assign(access, { holder: to, links: {} });
}

/** The currency in which a sum for the role is set. */
export function currencyOf({ roles }, id) {
  need(roles[id], "the role is unknown", "UnknownRole");
  return roles[id].terms.currency;
}

export function setSettings(access, settings) {
  if (settings.fungibleConnections !== access.settings.fungibleConnections) access.revision++;
  access.settings = settings;
  needNoTrap(access);
}

/** Puts a module in the place of attachment `id`, or at the end. */
export function attach(access, address, id = ++access.lastModuleId) {
  const isAttached = access.modules.some((found) => found.address === address && found.id !== id);
  need(!isAttached, "the module is attached already");
  const found = access.modules.find((attachment) => attachment.id === id);
  if (found) found.address = address;
  else access.modules.push({ id, address });
}

export function detach(books, access, id) {
  access.modules = access.modules.filter((attachment) => attachment.id !== id);
  if (access.modules.length === 0) noticeFees(books, access);
}

export function mint(books, holder, { settings, roles, modules }, nftId) {
  const id = ++books.accessCount;
  const access = (books.accesses[id] = {
    ...{ id, holder, nftId, settings, roles: {}, connections: {}, invitations: {} },
    ...{ modules: [], lastModuleId: 0n, revision: 0, noticedFees: "[]" },
    ...{
      serialsHad: {},
      rounds: {},
      links: {},
      discounts: {},
      calendar: { places: 1n, blocked: {}, seasons: {} },
    },
  });
  for (const role of roles) setRole(books, access, role);
  for (const address of modules) attach(access, address);
}

export function unwrap(books, access) {
  need(access.nftId, "nothing is wrapped");
  need(!Object.values(access.connections).some(isActive), "connections remain");
  for (const [currency, amount] of Object.entries(books.earnings[access.id] ?? {})) {
    add(books.credits, access.holder, currency, amount);
  }
  delete books.earnings[access.id];
  delete books.accesses[access.id];
}

export function roleOfAgent(access, id, from) {
  need(agentOf(liveRole(access, id).terms) === from, "the caller is not the agent");
  return access.roles[id];
}

export function invite(access, account, role) {
  liveRole(access, role);
  (access.invitations[account] ??= {})[role] = true;
}
