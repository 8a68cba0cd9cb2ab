import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";

import { ACTIONS } from "@/lib/trust/types";

import {
  DAY,
  deposit,
  ETH,
  HOUR,
  oneTime,
  operated,
  percentFee,
  setUpAccess,
  stream,
} from "../access/setup";
import { dateOf, idOf, selling } from "../support/selling";
import { pick, startIndexer } from "./indexer";

describe("the indexer", () => {
  let world, indexer, chain, registry, holder, alice, bob, carol, agent, taxman;
  before(async () => {
    world = await setUpAccess();
    ({ chain, registry, holder, alice, bob, carol, agent, taxman } = world);
    indexer = await startIndexer(world);
  });
  after(() => indexer?.close());

  async function open(terms, options?) {
    const access = await world.open(terms, options);
    const path = `accesses/${access.id}`;
    const isOfAccess = ({ accessId }) => accessId === `${access.id}`;
    return {
      access,
      shop: selling(world, access),
      rows: async (query = "") => (await indexer.list(`${path}/connections?${query}`)).reverse(),
      history: async (query = "") => (await indexer.list(`${path}/activity?${query}`)).reverse(),
      tasks: async (of) => (await indexer.list(`accounts/${of}/tasks`)).filter(isOfAccess),
      report: () => indexer.get(`${path}/earnings`),
      check: () => indexer.assertMatchesChain(access),
    };
  }

  it("keeps each of an account's connections apart, with its own fees and history", async () => {
    const { access, shop, rows, history, check } = await open(oneTime(), {
      more: [{ id: 2, terms: oneTime({ price: 500n }) }],
      modules: [await world.rates(percentFee(taxman, 1_000n, "deductive"))],
    });
    await access.join(alice);
    await shop.buy(alice, 1, 500n, { role: 2 });
    await access.renew(alice);
    await registry.by(holder).removeConnection(access.id, idOf(alice, 1), ETH, 0n, 500n);

    assert.deepEqual(pick(await rows(), "number role status paid"), [
      [0, 1, "open", "6000"],
      [1, 2, "removed", "500"],
    ]);
    assert.deepEqual(pick(await history(`account=${alice}&number=1`), "kind earned amount"), [
      ["feeDeducted", "0", "50"],
      ["join", "450", "0"],
      ["holderRefunded", "-500", "0"],
      ["remove", "0", "0"],
    ]);
    const first = await history(`account=${alice}&number=0`);
    assert.deepEqual(pick(first, "kind").flat(), ["feeDeducted", "join", "feeDeducted", "renew"]);
    assert.equal((await indexer.list(`accounts/${alice}/connections`)).length, 2);
    await check();

    const { error } = await indexer.get(`accesses/${access.id}/activity?number=first`);
    assert.match(error, /number must be a whole number/);
  });

  it("keeps a sale under an id of its own when its number is used again", async () => {
    const { access, rows, check } = await open(oneTime());
    const began = chain.now();
    const day = (days) => `${began + days * DAY}`;
    await access.join(carol);
    const [{ id }] = await rows();
    await chain.skip(40n * DAY);
    await registry.by(bob).settleConnections(access.id, [idOf(carol, 0)]);
    await access.join(carol);

    const all = await rows("sales=all&filter=joined");
    assert.deepEqual(pick(all, "number status start end paid isReplaced"), [
      [0, "expired", day(0n), day(30n), "3000", true],
      [0, "open", day(40n), day(70n), "3000", false],
    ]);
    assert.equal(all[0].id, id);
    assert.deepEqual(await rows(), [all[1]]);
    assert.deepEqual(await rows("sales=replaced"), [all[0]]);
    assert.deepEqual(await rows(`sales=all&from=${day(1n)}&to=${day(2n)}`), [all[0]]);
    const own = await indexer.list(`accounts/${carol}/connections?sales=replaced`);
    assert.deepEqual(pick(own, "id"), [[id]]);
    await check();
  });

  it("counts every seat of a stream, through a renewal under new terms", async () => {
    const { access, shop, rows, history, report, check } = await open(stream());
    await shop.setOptions({ id: 1, terms: stream() });
    await shop.buy(alice, 0, 7_000n);
    await shop.buy(alice, 1, 30_000n, { quantity: 3 });
    await shop.buy(bob, 0, 14_000n, { quantity: 2 });
    const flowed = async () => pick((await report()).flowed, "amount perDay connections");
    await chain.skip(2n * DAY);
    assert.deepEqual(await flowed(), [["12000", "6000", 3]]);
    await chain.skip(6n * DAY);
    assert.deepEqual(await flowed(), [[`${7_000 + 24_000 + 14_000}`, "3000", 3]]);
    assert.deepEqual(pick(await rows("filter=due"), "quantity held"), [
      [2, "0"],
      [3, "0"],
      [1, "0"],
    ]);

    await registry.by(carol).settleConnections(access.id, [idOf(alice, 0), idOf(bob, 0)]);
    await shop.setOptions({ id: 1, terms: stream({ rate: 2_000n }) });
    await shop.renew(alice, 1, 60_000n);
    assert.deepEqual(pick(await history("number=1"), "kind quantity paid earned"), [
      ["join", 3, "30000", "0"],
      ["earlierSettled", null, "0", "24000"],
      ["renew", 3, "60000", "0"],
    ]);
    assert.equal((await rows("filter=open"))[0].terms.rate, "6000");
    await chain.skip(3n * DAY);
    assert.deepEqual(await flowed(), [["6000", "6000", 1]]);
    await check();
  });

  it("moves seats and their held price with a hand-over, which uses an invitation", async () => {
    const date = dateOf(chain.now() + 20n * DAY, chain.now() + 21n * DAY);
    const terms = oneTime({ price: 100n, duration: DAY });
    const { access, shop, rows, history, report, check } = await open(terms);
    await shop.setOptions({ id: 1, terms, invitationOnly: true }, { date, transferable: true });
    await registry.by(holder).invite(access.id, 1, [alice, bob]);
    await shop.buy(alice, 0, 500n, { quantity: 5 });
    await shop.handOn([alice, 0], [bob, 0], 2);
    await registry.by(holder).invite(access.id, 1, [bob, carol]);
    await shop.handOn([alice, 0], [bob, 1], 3);

    assert.deepEqual(pick(await rows(), "account number status quantity paid held"), [
      [alice, 0, "left", 0, "500", "0"],
      [bob, 0, "open", 2, "0", "200"],
      [bob, 1, "open", 3, "0", "300"],
    ]);
    assert.deepEqual(pick(await history(), "kind account number quantity recipient"), [
      ["join", alice, 0, 5, null],
      ["handedOn", alice, 0, 2, bob.toLowerCase()],
      ["received", bob, 0, 2, null],
      ["handedOn", alice, 0, 3, bob.toLowerCase()],
      ["received", bob, 1, 3, null],
    ]);
    assert.equal((await history("only=payments")).length, 1);
    assert.deepEqual((await report()).days, []);
    await check();
  });

  it("lets tickets follow a moved or cancelled date, and no other connection", async () => {
    const day = (days) => began + days * DAY;
    const began = chain.now();
    const terms = oneTime({ price: 100n, duration: DAY });
    const { access, shop, rows, history, check } = await open(oneTime());
    await access.join(carol);
    await shop.setOptions({ id: 1, terms }, { date: dateOf(day(10n), day(11n)) });
    await shop.buy(alice, 0, 200n, { quantity: 2 });
    await shop.buy(alice, 1, 100n);
    await shop.leave(alice, 0);
    await shop.setOptions({ id: 1, terms }, { date: dateOf(day(15n), day(16n)) });
    assert.deepEqual(pick(await rows(), "start end"), [
      [`${began}`, `${day(30n)}`],
      [`${day(10n)}`, `${began}`],
      [`${day(15n)}`, `${day(16n)}`],
    ]);
    await chain.skip(12n * DAY);
    assert.deepEqual(await rows("filter=due"), []);
    await check();

    await registry.by(holder).cancelDates(access.id, [1]);
    assert.deepEqual(pick(await rows("filter=due"), "account number held"), [[alice, 1, "100"]]);
    await check();
    await registry.by(bob).settleConnections(access.id, [idOf(alice, 1)]);
    assert.deepEqual(pick(await history("number=1"), "kind status earned returned"), [
      ["join", "open", "0", "0"],
      ["settle", "refunded", "0", "100"],
    ]);
    await check();
  });

  it("opens a stay's review at its own check-out, and tells whose a signed offer is", async () => {
    const terms = deposit({ startAmount: 100n, duration: DAY, maxAdvance: 30n * DAY });
    const { access, shop, rows, history, tasks, check } = await open(terms);
    const stay = {
      ...{ calendar: world.contracts.StayCalendar, unit: 86_400, utcOffset: 0 },
      ...{ checkIn: 15 * 3_600, checkOut: 11 * 3_600, shortest: 1, longest: 9 },
    };
    await shop.setOptions({ id: 1, terms }, { stay });
    const midnight = chain.now() - (chain.now() % DAY) + DAY;
    const [start, end] = [midnight + 15n * HOUR, midnight + 4n * DAY + 11n * HOUR];
    await shop.buy(alice, 0, 400n, {
      extra: 2_000n,
      startTime: Number(start),
      endTime: Number(end),
    });
    const [row] = await rows();
    assert.deepEqual([row.held, row.opensAt, row.terms.price], ["2400", `${end}`, "400"]);

    await chain.skip(end - 1n - chain.now());
    assert.deepEqual(await tasks(holder), []);
    await chain.skip(1n);
    assert.equal((await tasks(holder)).length, 1);
    await access.act(holder, alice, "dispute");
    await access.act(holder, alice, "offer", 300n);
    const offer = registry.data.act(access.id, alice, ACTIONS.indexOf("offer"), 1_500n, 0n);
    await shop.relay(alice, offer);
    await shop.relay(alice, offer);
    const offers = (await history()).filter(({ kind }) => kind === "offer");
    assert.deepEqual(pick(offers, "amount").flat(), ["300", "1500", "1500"]);
    await check();
  });

  it("keeps a connection in the lists while its cover outlives its payment", async () => {
    const { access, shop, rows, tasks, check } = await open(operated(agent), {
      more: [{ id: 2, terms: oneTime() }],
    });
    await access.join(alice, { role: 2 });
    await shop.buy(alice, 1, 4_000n);
    const id = idOf(alice, 1);
    await registry.by(alice).actOnConnection(access.id, id, ACTIONS.indexOf("giveUp"), 0n, 0n);
    await shop.leave(alice, 1);
    const reserved = async () =>
      (await indexer.get(`accounts/${agent}/balances`)).bonds[0].reserved;
    assert.deepEqual(pick(await rows("filter=holding"), "number held cover"), [[1, "0", "800"]]);
    assert.deepEqual([await reserved(), await rows("filter=due")], ["800", []]);

    await chain.skip(17n * DAY);
    for (const due of [await rows("filter=due"), await tasks(agent), await tasks(holder)]) {
      assert.deepEqual(pick(due, "account number"), [[alice, 1]]);
    }
    await registry.by(bob).settleConnections(access.id, [id]);
    assert.deepEqual(
      [await reserved(), await tasks(agent), await rows("filter=due")],
      ["0", [], []],
    );
    await check();
  });

  it("drops the invitations that renewals use and removals revoke, and no others", async () => {
    const free = { id: 2, terms: oneTime({ price: 0n }), invitationOnly: true };
    const { access, shop, rows, check } = await open(oneTime(), { more: [free] });
    const invite = (role, ...accounts) => registry.by(holder).invite(access.id, role, accounts);
    async function assertInvited(...expected) {
      const invitations = await indexer.list(`accesses/${access.id}/invitations`);
      assert.deepEqual(pick(invitations, "account role"), expected);
      await check();
    }

    await registry.by(carol).connect(access.id, carol, 2, 0n);
    await invite(2, carol);
    await shop.buy(carol, 1, 0n, { role: 2 });
    assert.deepEqual(pick(await rows("filter=unanswered"), "account number"), [[carol, 0]]);
    await invite(2, carol);
    await shop.renew(carol, 1, 0n, 2);
    await assertInvited();

    await access.join(alice);
    await access.setRole({ invitationOnly: true });
    await invite(1, alice);
    await access.renew(alice);
    await assertInvited([alice, 1]);
    await access.setRole({ terms: oneTime({ price: 4_000n }) });
    await access.renew(alice);
    await assertInvited();

    await chain.skip(60n * DAY);
    await invite(1, alice);
    await access.setRole({ terms: oneTime({ price: 5_000n }) });
    await access.renew(alice);
    await assertInvited([alice, 1]);
    await access.remove(alice);
    await assertInvited();
  });

  it("can leave out an invitation to an open role, once the account has joined that", async () => {
    const { access } = await open(oneTime());
    const listed = async (query) =>
      (await indexer.list(`accounts/${alice}/invitations?${query}`)).filter(
        ({ accessId }) => accessId === `${access.id}`,
      ).length;
    await registry.by(holder).invite(access.id, 1, [alice]);
    assert.equal(await listed("filter=untaken"), 1);
    await access.join(alice);
    assert.deepEqual([await listed(""), await listed("filter=untaken")], [1, 0]);
    await access.setRole({ invitationOnly: true });
    assert.equal(await listed("filter=untaken"), 1);
  });

  it("shows a discounted price, and leaves an invitation when only the discount ends", async () => {
    const { access, shop, rows, check } = await open(oneTime());
    const seller = await chain.deploy("ScriptedSeller");
    await seller.by(holder).script(0, 0, 1_000n, "0x");
    const role = { id: 1, terms: oneTime() };
    await shop.setOptions(role, { discounts: seller.address });
    await shop.buy(alice, 0, 5_000n, { quantity: 2, code: "0x01" });
    assert.equal((await rows())[0].terms.price, "5000");

    await shop.setOptions({ ...role, invitationOnly: true }, { discounts: seller.address });
    await registry.by(holder).invite(access.id, 1, [alice]);
    await shop.renew(alice, 0, 6_000n);
    assert.equal((await rows())[0].terms.price, "6000");
    assert.equal((await indexer.list(`accesses/${access.id}/invitations`)).length, 1);
    await check();
  });

  it("gives the same answers when it reads all of this as history", async () => {
    const ids = pick(await indexer.list("accesses"), "id").flat();
    const lists = ["connections", "activity", "invitations", "earnings"];
    const routes = [
      "accesses",
      ...ids.flatMap((id) => lists.map((one) => `accesses/${id}/${one}`)),
    ];
    const live = await Promise.all(routes.map(indexer.get));
    assert.ok(ids.length > 0);
    await indexer.rebuild();
    assert.deepEqual(await Promise.all(routes.map(indexer.get)), live);
  });
});
