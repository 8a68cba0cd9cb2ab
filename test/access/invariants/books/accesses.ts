import { add, need, sum, textOf } from "./ledger";
import { agentOf } from "./legs";

export const isActive = (connection) =>
  connection?.status === "open" || connection?.leg?.held > 0n || connection?.leg?.cover > 0n;

/** Every request and connection, past or present, each with its access. */
export const connectionsIn = (books) =>
  Object.values(books.accesses).flatMap((access) =>
    Object.values(access.connections).map((connection) => ({ access, ...connection })),
  );

export const seatsTaken = (access, role) =>
  Object.values(access.connections).filter(
    (connection) => connection.status === "open" && (role ?? connection.role) === connection.role,
  ).length;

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
  const { terms, proof } = liveRole(access, role);
  const fees = Object.freeze(feesOf(books, access));
  const offer = { terms, proof, fees, isFungible: access.settings.fungibleConnections };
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

export function setRole(access, config) {
  const old = access.roles[config.id];
  const pinned = ({ terms, proof }) => textOf([terms, proof]);
  access.roles[config.id] =
    old && !old.isRetired && pinned(old) === pinned(config)
      ? { ...old, ...config }
      : { ...config, version: (old?.version ?? 0) + 1, isRetired: false, coverLimit: 0n };
  needNoTrap(access);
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
  });
  for (const role of roles) setRole(access, role);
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
