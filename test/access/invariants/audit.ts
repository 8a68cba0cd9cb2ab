import assert from "node:assert/strict";

import { STATUSES } from "@/lib/access/types";

import {
  connectionsIn,
  connectionsOf,
  coverAtRisk,
  isActive,
  offerOf,
  openIn,
  seatsTaken,
} from "./books/accesses";
import { takenAt, unitAt, unitsIn } from "./books/calendar";
import { letsIn } from "./books/connections";
import { isRequestValid } from "./books/joining";
import { amountIn, sum } from "./books/ledger";
import { priceOf } from "./books/sales";
import { quote } from "./calls/members";

/** How many nights or slots are compared, from the one that is running. */
const UNITS_AHEAD = 16n;
const READS_PER_CALL = 150;

const heldIn = (leg) => leg.held + (leg.isInEscrow ? leg.sale.price : 0n);

/** What the registry owes in one currency. */
export function owedIn(books, currency) {
  const { credits, bonds, earnings } = books;
  const waiting = [credits, bonds, earnings].flatMap((table) =>
    Object.keys(table).map((owner) => amountIn(table, owner, currency)),
  );
  const inEscrow = connectionsIn(books)
    .flatMap(({ leg, earlier }) => [leg, earlier])
    .filter((leg) => leg?.terms.currency === currency)
    .map((leg) => heldIn(leg) + leg.cover + leg.keptBack + (leg.isInEscrow ? leg.added : 0n));
  return sum(waiting) + sum(inEscrow);
}

const equals = (expected, what) => (found) => assert.deepEqual(found, expected, what);

function* moneyChecks(world, books) {
  const { registry, tokens, arbiter, operator } = world;
  for (const currency of world.currencies) {
    const owed = equals(owedIn(books, currency), "promise 1: the registry holds what it owes");
    yield [[tokens[currency], "balanceOf", registry.address], owed];
    for (const person of world.people) {
      const entry = (table) =>
        equals(amountIn(books[table], person, currency), `${table} of ${person} in ${currency}`);
      yield [[tokens[currency], "balanceOf", person], entry("wallets")];
      yield [[registry, "creditOf", person, currency], entry("credits")];
      if (person !== arbiter && person !== operator) continue;
      yield [[registry, "bondOf", person, currency], entry("bonds")];
    }
  }
  for (const [id, owner] of Object.entries(books.nfts)) {
    yield [[world.nft, "ownerOf", id], equals(owner, `the owner of NFT ${id}`)];
  }
}

function checkConnection(books, access, connection, { info, sale, ...found }) {
  const { id, status, role, version, leg, earlier } = connection;
  const same = (key, ...pair) => assert.deepEqual(...pair, `${key} of ${id} in ${access.id}`);

  same("id", found.connectionId, id);
  same("status", [STATUSES[info.status], info.role, info.version], [status, role, version]);
  same("entry", found.connected, letsIn(books, connection));
  same("request", info.requestValid, isRequestValid(access, connection));
  same("held", [info.state.held, info.cover], leg ? [heldIn(leg), leg.cover] : [0n, 0n]);
  same("earlier terms", info.earlier.held, earlier?.held ?? 0n);
  if (!leg) return;
  same("end", BigInt(info.state.end), leg.end);
  if (status === "open" || !leg.sale.isDated) same("start", BigInt(info.state.start), leg.start);
  same("pinned fees", [info.fees, info.fungible], [leg.fees, leg.isFungible]);
  for (const key of leg.options ? ["quantity", "price", "serial", "firstSeat"] : ["quantity"]) {
    same(key, BigInt(sale[key]), leg.sale[key]);
  }
}

function* accountChecks(books, access, ask) {
  const accounts = new Set(Object.values(access.connections).map(({ account }) => account));
  for (const account of accounts) {
    const all = connectionsOf(access, account);
    const isConnected = all.some((connection) => letsIn(books, connection));
    yield [ask("isConnected", account), equals(isConnected, `isConnected ${access.id} ${account}`)];
    yield [
      ask("getHoldings", account),
      (found) => {
        assert.equal(found.length, all.length, `the connections of ${account} in ${access.id}`);
        all.forEach((connection, i) => checkConnection(books, access, connection, found[i]));
      },
    ];
  }
}

function calendarCheck(world, books, access) {
  const { stay, blocked } = access.calendar;
  const first = unitAt(stay, books.now);
  const units = unitsIn({ first, count: UNITS_AHEAD }).map((unit) => ({
    taken: Number(takenAt(access, unit)),
    blocked: blocked[unit] ?? false,
  }));
  const question = [world.calendar, "getUnits", access.id, [first, UNITS_AHEAD]];
  return [question, equals(units, `promise 10: the calendar of ${access.id}`)];
}

function* accessChecks(world, books, access, remember) {
  const ask = (fn, ...args) => [world.registry, fn, access.id, ...args];
  const [all, open] = [Object.values(access.connections), openIn(access)];
  const counts = [
    Number(seatsTaken(access)),
    all.filter(isActive).length - open.length,
    all.length,
  ];

  yield [
    ask("getAccess"),
    ({ holder, connections, unsettled, rosterLength }) => {
      assert.equal(holder, access.holder);
      assert.deepEqual([connections, unsettled, rosterLength], counts, `seats of ${access.id}`);
    },
  ];
  const accounts = open.map(({ account }) => BigInt(account));
  yield [ask("getConnections"), equals(accounts, `the roster of ${access.id}`)];
  yield [
    ask("getRoles"),
    (roles) => {
      for (const { config, connections } of roles) {
        assert.equal(
          BigInt(connections),
          seatsTaken(access, config.id),
          `seats of role ${config.id}`,
        );
      }
    },
  ];
  yield [
    ask("earningsOf"),
    ([currencies, amounts]) => {
      for (const currency of world.currencies) {
        const expected = amountIn(books.earnings, access.id, currency);
        const found = amounts[currencies.indexOf(currency)] ?? 0n;
        assert.equal(found, expected, `earnings of ${access.id} in ${currency}`);
      }
    },
  ];

  const invitations = world.people.map((account) =>
    sum(Object.keys(access.invitations[account] ?? {}).map((role) => 1n << BigInt(role))),
  );
  yield [ask("invitationsOf", world.people), equals(invitations, `invitations of ${access.id}`)];
  yield* accountChecks(books, access, ask);
  if (access.calendar.stay) yield calendarCheck(world, books, access);

  for (const role of Object.values(access.roles).filter(({ isRetired }) => !isRetired)) {
    const offer = offerOf(books, access, role.id);
    yield [
      ask("getOffer", role.id),
      (found) => {
        const dueNow = quote(offer, priceOf(offer.terms), 1n);
        assert.equal(found.dueNow, dueNow, "promise 3: the quote is what a join costs");
        assert.equal(found.coverAtRisk, coverAtRisk(access, role.id), "the cover at risk");
        remember(access.id, role.id, { ...offer, hash: found.termsHash });
      },
    ];
  }
}

/**
 * Compares the chain with the books: all money, and the accesses listed. It hands each offer to
 * `remember`, with its hash, which is the one thing that callers take from the chain.
 */
export async function audit(world, books, accesses, remember) {
  const checks = [
    ...moneyChecks(world, books),
    ...accesses.flatMap((access) => [...accessChecks(world, books, access, remember)]),
  ];
  while (checks.length > 0) {
    const batch = checks.splice(0, READS_PER_CALL);
    const answers = await world.readAll(batch.map(([question]) => question));
    batch.forEach(([, check], i) => check(answers[i]));
  }
}
