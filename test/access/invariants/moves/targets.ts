import { connectionsIn, connectionsOf, isActive, isLive, numberOf } from "../books/accesses";

export const any = () => true;

/** A model's name, unless the role has a date or a stay. */
export function kindOf({ terms, options }) {
  if (options?.date) return "ticket";
  return options?.stay ? "stay" : terms.model;
}

/** Ways to pick the access, role or connection that a move is made on, and who makes it. */
export function createTargets(session, { below, pick, chance }) {
  const { world } = session;
  const oneOf = (items, propose) => (items.length > 0 ? propose(pick(items)) : undefined);
  const mostly = (account) => (chance(92) ? account : pick(world.people));
  const accesses = () => Object.values(session.books.accesses);
  const isRunning = (connection) => isLive({ now: world.now() }, connection);

  /** The latest offer, or one from before a change. */
  function seenOf(access, role) {
    const seen = session.offersSeen(access.id, role);
    return chance(80) ? seen[0] : (seen[1] ?? seen[0]);
  }

  /** Mostly the account's first number that is free. */
  function numberFor(access, account) {
    const all = connectionsOf(access, account);
    const free = all.findIndex((connection) => !isRunning(connection));
    if (chance(8)) return below(all.length + 2);
    return BigInt(free < 0 || (isActive(all[free]) && chance(50)) ? all.length : free);
  }

  const onAccess = (propose) => () =>
    oneOf(accesses(), (access) =>
      propose({ from: mostly(access.holder), accessId: access.id }, access),
    );

  const onRole = (fits, propose) => () =>
    oneOf(
      accesses().flatMap((access) =>
        Object.values(access.roles).flatMap((role) => (fits(role) ? [{ access, role }] : [])),
      ),
      ({ access, role }) =>
        propose({ accessId: access.id, role: role.id, seen: seenOf(access, role.id) }, access),
    );

  /** A first connection is named by its id or, as the released functions do, by its account. */
  const onConnection = (fits, propose) => () =>
    oneOf(connectionsIn(session.books).filter(fits), (found) => {
      const { access, account, id, leg } = found;
      const byId = numberOf(id) > 0n || chance(40);
      const call = propose(
        { accessId: access.id, account, id, byId, from: mostly(account) },
        found,
      );
      if (!call || !leg) return call;
      const notices = (leg.options?.refunds ?? []).map(({ notice }) => leg.start - notice + 1n);
      return { ...call, turningPoints: [leg.start, leg.end, leg.deadline, ...notices] };
    });

  return {
    ...{ oneOf, mostly, accesses, seenOf, numberFor, onAccess, onRole, onConnection, isRunning },
    runsAs: (kind) => (connection) => isRunning(connection) && kindOf(connection.leg) === kind,
  };
}
