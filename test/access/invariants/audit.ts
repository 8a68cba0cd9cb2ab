import assert from "node:assert/strict";

import { STATUSES } from "@/lib/access/types";

import { connectionsIn, coverAtRisk, isActive, offerOf, seatsTaken } from "./books/accesses";
import { isConnected, isRequestValid, priceOf, securityDeposit } from "./books/connections";
import { addFees } from "./books/fees";
import { amountIn, sum } from "./books/ledger";
import { openLeg } from "./books/legs";

/** What the registry owes in one currency. */
export function owedIn(books, currency) {
  const { credits, bonds, earnings } = books;
  const waiting = [credits, bonds, earnings].flatMap((table) =>
    Object.keys(table).map((owner) => amountIn(table, owner, currency)),
  );
  const inEscrow = connectionsIn(books)
    .flatMap(({ leg, earlier }) => [leg, earlier])
    .filter((leg) => leg?.terms.currency === currency)
    // A running stream's deductive fees can keep a few units back.
    .map((leg) => leg.held + leg.cover + leg.keptBack);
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

function checkConnection(access, account, found) {
  const connection = access.connections[account];
  const { status = "none", role = 0, version = 0, leg, earlier } = connection ?? {};
  const invited = Object.keys(access.invitations[account] ?? {}).map((id) => 1n << BigInt(id));
  const same = (key, ...pair) => assert.deepEqual(...pair, `${key} of ${account} in ${access.id}`);

  same("status", [STATUSES[found.status], found.role, found.version], [status, role, version]);
  same("request", found.requestValid, isRequestValid(access, connection));
  same("invitations", found.invitations, sum(invited));
  same("held", [found.state.held, found.cover], [leg?.held ?? 0n, leg?.cover ?? 0n]);
  same("earlier terms", found.earlier.held, earlier?.held ?? 0n);
  if (!leg) return;
  same("dates", [found.state.start, found.state.end].map(BigInt), [leg.start, leg.end]);
  same("pinned fees", [found.fees, found.fungible], [leg.fees, leg.isFungible]);
}

/** What a join costs by the books. */
function dueNow(offer) {
  const price = priceOf(offer.terms);
  const scrap = { credits: {}, last: { notes: [] } };
  return price + addFees(scrap, openLeg(offer), price) + securityDeposit(offer.terms);
}

function* accessChecks(world, books, access, remember) {
  const ask = (fn, ...args) => [world.registry, fn, access.id, ...args];
  const all = Object.values(access.connections);
  const open = all.filter(({ status }) => status === "open");
  const counts = [open.length, all.filter(isActive).length - open.length, all.length];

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
        assert.equal(connections, seatsTaken(access, config.id), `seats of role ${config.id}`);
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

  for (const account of Object.keys({ ...access.connections, ...access.invitations })) {
    const expected = isConnected(books, access.connections[account] ?? {});
    yield [ask("getConnection", account), (found) => checkConnection(access, account, found)];
    yield [ask("isConnected", account), equals(expected, `isConnected ${access.id} ${account}`)];
  }
  for (const role of Object.values(access.roles).filter(({ isRetired }) => !isRetired)) {
    const offer = offerOf(books, access, role.id);
    yield [
      ask("getOffer", role.id),
      (found) => {
        assert.equal(found.dueNow, dueNow(offer), "promise 3: the quote is what a join costs");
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
  const answers = await world.readAll(checks.map(([question]) => question));
  checks.forEach(([, check], i) => check(answers[i]));
}
