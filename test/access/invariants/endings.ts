// Ways to wind everything down from wherever a walk has got to. Each runs on a fork.
import assert from "node:assert/strict";

import { FOREVER } from "@/lib/trust";

import { connectionsIn, isActive } from "./books/accesses";
import { canCancel } from "./books/connections";
import { amountIn, max, sum } from "./books/ledger";
import { agentOf } from "./books/legs";

const send = (session, call) => session.send(call, { isAudited: false });
const active = (session) => connectionsIn(session.books).filter(isActive);
const accesses = (session) => Object.values(session.books.accesses);

/** The first second at which nothing waits on anyone. */
const lastDeadline = (session) =>
  active(session)
    .flatMap(({ leg, earlier }) => [leg.end, leg.deadline, earlier?.end])
    .filter((time) => time < FOREVER)
    .reduce(max, session.world.now());

/** Has each of `owners` take out all that is theirs, to the stranger's address. */
async function withdrawAll(session, owners) {
  const { world, calls } = session;
  const ofAccess = ({ id, holder }) => ["withdrawEarnings", "earnings", id, holder];
  const claims = [
    ...accesses(session).map(ofAccess),
    ...owners.map((owner) => ["withdrawCredit", "credits", owner, owner]),
    ...owners.map((owner) => ["withdrawBond", "bonds", owner, owner]),
  ];
  for (const [fn, table, owner, from] of claims) {
    for (const currency of world.currencies) {
      const amount = amountIn(session.books[table], owner, currency);
      if (amount === 0n || !owners.includes(from)) continue;
      const to = world.stranger;
      await send(session, calls[fn]({ from, accessId: owner, currency, amount, to }));
    }
  }
}

async function settleAll(session) {
  const from = session.world.stranger;
  for (const accessId of new Set(active(session).map(({ access }) => access.id))) {
    const ids = Object.values(session.books.accesses[accessId].connections).map(({ id }) => id);
    await send(session, session.calls.settle({ from, accessId, ids, byId: true }));
  }
}

function assertEscrowIsEmpty(session) {
  for (const { leg, earlier } of connectionsIn(session.books)) {
    const left = (leg?.held ?? 0n) + (leg?.cover ?? 0n) + (earlier?.held ?? 0n);
    assert.ok(
      left === 0n && !leg?.isInEscrow,
      "promise 5: money is still held after the last deadline",
    );
  }
}

export const PARTIES = {
  member: ({ account }) => account,
  holder: ({ access }) => access.holder,
  agent: ({ leg }) => agentOf(leg.terms),
};

/** Promise 5. Whoever is this party to any connection never calls again. */
export const goSilent = (session, party) =>
  session.fork(`every ${party} is silent`, async () => {
    const { world, calls } = session;
    const silent = active(session).map(PARTIES[party]);
    const speaks = (account) => account && !silent.includes(account);
    world.setTime(lastDeadline(session));

    for (const connection of active(session)) {
      const p = { accessId: connection.access.id, id: connection.id, byId: true };
      const parties = Object.values(PARTIES).map((partyOf) => partyOf(connection));
      const from = parties.find(speaks) ?? world.admin;
      await send(session, calls.act({ ...p, from, action: "settle" }));
    }
    await withdrawAll(session, world.people.filter(speaks));
    await session.audit();
    assertEscrowIsEmpty(session);
  });

/** Promise 8. Gives the books as the last deadline leaves them, which the chain has matched. */
const settleInSteps = (session, steps) =>
  session.fork(`settled in ${steps} steps`, async () => {
    const [now, end] = [session.world.now(), lastDeadline(session)];
    for (let i = 1n; i <= steps; i++) {
      // Close together at first, while most is still running.
      session.world.setTime(now + ((end - now) * i ** 4n) / steps ** 4n);
      await settleAll(session);
      if (i === 3n || i === steps) await session.audit();
    }
    const { people, currencies } = session.world;
    const owners = [...people, ...Object.keys(session.books.accesses)];
    return ["wallets", "credits", "earnings", "bonds"].map((table) =>
      owners.map((owner) => currencies.map((key) => amountIn(session.books[table], owner, key))),
    );
  });

export async function settleOftenOrOnce(session) {
  const [often, once] = [await settleInSteps(session, 7n), await settleInSteps(session, 1n)];
  assert.deepEqual(often, once, "promise 8: settling often or once gives the same totals");
}

/** Promises 6 and 1. Every door in is shut, then everyone gets out, and the registry is empty. */
export const shutDown = (session) =>
  session.fork("everything is shut down", async () => {
    const { world, calls } = session;
    const { people } = world;
    await send(session, calls.editList({ list: world.allowList, accounts: people }));
    await send(
      session,
      calls.editList({ list: world.blockList, accounts: people, isAdding: true }),
    );
    for (const { id: accessId, holder: from, roles } of accesses(session)) {
      for (const { id: role, isRetired } of Object.values(roles)) {
        if (!isRetired) await send(session, calls.retireRole({ from, accessId, role }));
      }
      const settings = { accessibility: "private", fungibleConnections: false, maxConnections: 1 };
      await send(session, calls.setSettings({ from, accessId, settings }));
    }

    for (const { access, account, id, ...connection } of active(session)) {
      if (connection.status !== "open" || !canCancel(session.books, connection)) continue;
      await send(session, calls.leave({ from: account, accessId: access.id, id, minRefund: 0n }));
    }
    await session.audit();
    world.setTime(lastDeadline(session));
    await settleAll(session);
    for (const { id: accessId, holder: from, nftId } of accesses(session)) {
      if (nftId) await send(session, calls.unwrap({ from, accessId, to: world.stranger }));
    }
    await withdrawAll(session, people);
    await session.audit();

    const tokens = [...Object.values(world.tokens), world.nft];
    const left = await world.readAll(tokens.map((to) => [to, "balanceOf", world.registry.address]));
    assert.equal(sum(left), 0n, "promise 1: something is stuck in the registry");
  });

/** Every ending, each on a fork of its own. */
export async function windDown(session) {
  for (const party of Object.keys(PARTIES)) await goSilent(session, party);
  await settleOftenOrOnce(session);
  await shutDown(session);
}
