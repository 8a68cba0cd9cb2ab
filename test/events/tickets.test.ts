import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";

import { hardhat } from "viem/chains";

import { getRoster } from "@/lib/access";
import { detailsOf } from "@/lib/door/guests";
import { DOOR_AUDIENCE, signPass } from "@/lib/guard";
import { closeDatabase, fromDatabase } from "@/server/db/database";
import { nameDeployment } from "@/server/db/deploymentName";
import { saveAnswers } from "@/server/questions/answers";

import { DAY, oneTime } from "../access/setup";
import { dateOf, idOf, selling } from "../support/selling";
import { Browser, getServer } from "../support/server";

let server, chain, alice, bob, holder, alices, bobs;

async function start() {
  server = await getServer();
  ({ chain, alice, bob } = server);
  [holder, alices, bobs] = await Promise.all([server.holder, alice, bob].map(server.signedIn));
}

/** Alice has three tickets for tomorrow. */
async function setUp() {
  const access = await server.open(oneTime());
  const shop = selling(server, access);
  const date = dateOf(chain.now() + DAY, chain.now() + 2n * DAY);
  await shop.setOptions(
    { id: 1, terms: oneTime({ price: 10n, duration: DAY }) },
    { date, transferable: true },
  );
  await shop.buy(alice, 0, 30n, { quantity: 3 });
  const at = (route) => `access/${access.id}/${route}`;
  const passesOf = async (browser) =>
    (await browser.ask("POST", at("tickets"))).body.items.map(({ pass }) => pass);
  const scan = async (pass) => (await holder.ask("POST", at("door"), { pass })).body;
  return { access, shop, at, passesOf, scan, reasonFor: async (pass) => (await scan(pass)).reason };
}

describe("tickets at the door", () => {
  before(start);
  after(closeDatabase);

  it("have a pass each, which stays the same, and works from the start to the end", async () => {
    const { passesOf, reasonFor, at } = await setUp();
    const passes = await passesOf(alices);
    assert.equal(new Set(passes).size, 3);
    assert.deepEqual([await passesOf(alices), await passesOf(bobs)], [passes, []]);
    assert.equal((await new Browser().ask("POST", at("tickets"))).status, 401);

    assert.equal(await reasonFor(passes[0]), "notStarted");
    await chain.skip(DAY);
    assert.equal(await reasonFor(passes[0]), "connected");
    assert.equal(await reasonFor(passes[1].replace(/.{32}$/, "0".repeat(32))), "unknownTicket");
    assert.equal(await (await setUp()).reasonFor(passes[1]), "otherAccess");
    await chain.skip(DAY);
    assert.equal(await reasonFor(passes[1]), "ended");
  });

  it("let in once among ten scans at one moment, and again after an undo", async () => {
    const { passesOf, scan, reasonFor, at } = await setUp();
    const [pass] = await passesOf(alices);
    await chain.skip(DAY);
    const verdicts = await Promise.all(Array.from({ length: 10 }, () => scan(pass)));
    assert.equal(verdicts.filter(({ admitted }) => admitted).length, 1);
    const { reason, ticket } = verdicts.find(({ admitted }) => !admitted);
    assert.deepEqual([reason, ticket.entered.doorkeeper], ["usedTicket", server.holder]);

    const undo = async (browser) =>
      (await browser.ask("DELETE", at(`entries/${ticket.serial}-1`))).status;
    assert.deepEqual([await undo(alices), await undo(holder), await undo(holder)], [403, 200, 404]);
    assert.equal(await reasonFor(pass), "connected");
    await holder.ask("PUT", at("door"), { oneEntry: false });
    const again = await scan(pass);
    assert.deepEqual([again.admitted, again.ticket.entered.account], [true, alice]);
  });

  it("are spent by their account's own pass too", async () => {
    const { access, passesOf, reasonFor } = await setUp();
    const scope = { chainId: hardhat.id, contracts: server.contracts, accessId: access.id };
    const own = await signPass(server.signerOf(alice), { ...scope, audience: DOOR_AUDIENCE });
    const passes = await passesOf(alices);
    await chain.skip(DAY);
    const reasons = [];
    for (const pass of [passes[1], own, own, own, passes[2]]) reasons.push(await reasonFor(pass));
    assert.deepEqual(reasons, [...Array(3).fill("connected"), "usedTicket", "usedTicket"]);
  });

  it("are void once handed on or refunded, and stay used when more are handed on than were unused", async () => {
    const { shop, passesOf, reasonFor } = await setUp();
    const passes = await passesOf(alices);
    await chain.skip(DAY);
    for (const pass of [passes[0], passes[2]]) assert.equal(await reasonFor(pass), "connected");
    await shop.handOn([alice, 0], [bob, 0], 2);
    assert.equal(await reasonFor(passes[1]), "voidTicket");
    const [unused, used] = await passesOf(bobs);
    assert.deepEqual([await reasonFor(unused), await reasonFor(used)], ["connected", "usedTicket"]);
    await shop.leave(alice, 0);
    assert.equal(await reasonFor(passes[0]), "voidTicket");
  });

  for (const first of ["giver", "friend"]) {
    it(`leave a used one with its giver, when the ${first} is the next at the door`, async () => {
      const { access, shop, at, passesOf, reasonFor } = await setUp();
      const passes = await passesOf(alices);
      await chain.skip(DAY);
      for (const pass of passes.slice(1)) await reasonFor(pass);
      await shop.handOn([alice, 0], [bob, 0], 1);

      const { body } = await holder.ask("POST", at("guests"), { accounts: [alice, bob] });
      const roster = await getRoster(chain.client, {
        contracts: server.contracts,
        accessId: access.id,
      });
      assert.deepEqual(
        roster.map((row) => detailsOf(body, row, roster).entries.length),
        [2, 0],
      );

      if (first === "giver") assert.equal(await reasonFor(passes[0]), "usedTicket");
      assert.equal(await reasonFor((await passesOf(bobs))[0]), "connected");
      assert.equal(await reasonFor(passes[0]), "usedTicket");
    });
  }

  it("say when they were used", async () => {
    const { at, passesOf, scan } = await setUp();
    const [, second] = await passesOf(alices);
    await chain.skip(DAY);
    await scan(second);
    const { entered } = (await scan(second)).ticket;
    const { items } = (await alices.ask("POST", at("tickets"))).body;
    assert.deepEqual(
      items.map(({ usedAt }) => usedAt),
      [undefined, entered.at, undefined],
    );
  });

  it("count once in the guest list when a friend holds two from one purchase", async () => {
    const { access, shop, at, passesOf, scan } = await setUp();
    for (const number of [0, 1]) await shop.handOn([alice, 0], [bob, number], 1);
    await chain.skip(DAY);
    await scan((await passesOf(bobs))[0]);
    const { body } = await holder.ask("POST", at("guests"), { accounts: [alice, bob] });
    const roster = await getRoster(chain.client, {
      contracts: server.contracts,
      accessId: access.id,
    });
    assert.deepEqual(
      roster.map((row) => detailsOf(body, row, roster).entries.length),
      [0, 1, 0],
    );
  });
});

describe("questions at checkout", () => {
  before(start);
  after(closeDatabase);

  const items = [
    { id: "mail", label: "Email", kind: "email", isRequired: true },
    { id: "dish", label: "Dish", kind: "choice", choices: ["Fish", "Beans"] },
  ];
  const values = [{ id: "mail", value: " a@example.org " }];
  const answers = [{ id: "mail", label: "Email", value: "a@example.org" }];

  it("are the holder's to set, ten at most, and anyone's to read", async () => {
    const { at } = await setUp();
    const put = (browser, list) => browser.ask("PUT", at("questions"), { items: list });
    const eleven = Array.from({ length: 11 }, (_, id) => ({
      id: `${id}`,
      label: `${id}`,
      kind: "text",
    }));
    assert.equal((await put(alices, items)).status, 403);
    assert.match((await put(holder, eleven)).body.error, /at most 10 questions/);
    assert.match(
      (await put(holder, [{ ...items[1], choices: ["Fish"] }])).body.error,
      /2 to 20 choices/,
    );
    await put(holder, items);
    assert.deepEqual(
      (await new Browser().get(at("questions"))).body.items.map(({ id }) => id),
      ["mail", "dish"],
    );
  });

  it("refuse an answer that does not fit, and name the question", async () => {
    const { at } = await setUp();
    await holder.ask("PUT", at("questions"), { items });
    for (const [given, error] of [
      [[], /“Email”: This needs an answer/],
      [[{ id: "mail", value: "nobody" }], /“Email”: Enter an email address/],
      [[...values, { id: "dish", value: "Soup" }], /“Dish”: Pick one/],
      [[...values, { id: "gone", value: "" }], /has changed the questions/],
    ]) {
      assert.match(
        (await alices.ask("PUT", at(`answers/${alice}`), { values: given })).body.error,
        error,
      );
    }
  });

  it("let an account read and erase its answers with no word from the chain, as after unwrapping", async () => {
    const [scope, route] = [
      { deployment: await nameDeployment(), accessId: 9_999n },
      `access/9999/answers/${alice}`,
    ];
    await fromDatabase((db) => saveAnswers(db, scope, { account: alice, number: 0, answers }));
    assert.equal((await alices.get(route)).body.items.length, 1);
    assert.equal((await bobs.get(route)).status, 404);
    await alices.ask("DELETE", route);
    assert.deepEqual((await alices.get(route)).body.items, []);
  });

  it("stay with a sale that is over when its buyer buys again, until they are erased", async () => {
    const access = await server.open(oneTime());
    const at = (route) => `access/${access.id}/${route}`;
    await holder.ask("PUT", at("questions"), { items });
    const answer = (value) =>
      alices.ask("PUT", at(`answers/${alice}`), { values: [{ id: "mail", value }] });
    const readRow = async () =>
      (await getRoster(chain.client, { contracts: server.contracts, accessId: access.id }))[0];
    const mailsOf = async (...rows) => {
      const { body } = await holder.ask("POST", at("guests"), { accounts: [alice] });
      return rows.map((row) => detailsOf(body, row, rows).answers[0]?.value);
    };

    await answer("typo@example.org");
    await access.join(alice);
    await answer("first@example.org");
    const first = await readRow();
    await chain.skip(first.end - chain.now());
    await answer("abandoned@example.org");
    await answer("second@example.org");
    await server.registry.by(bob).settleConnections(access.id, [idOf(alice, 0)]);
    assert.deepEqual(await mailsOf(await readRow()), ["first@example.org"]);
    await access.join(alice);
    const second = await readRow();
    assert.deepEqual(await mailsOf(first, second), ["first@example.org", "second@example.org"]);

    await alices.ask("DELETE", at(`answers/${alice}`));
    await answer("third@example.org");
    assert.deepEqual(await mailsOf(first), ["third@example.org"], "nothing earlier is left");
  });

  it("have answers that only the member and the holder see, and either erases", async () => {
    const { at, passesOf, scan } = await setUp();
    const route = at(`answers/${alice}`);
    await holder.ask("PUT", at("questions"), { items });
    await holder.ask("PUT", at(`staff/${bob}`), {});
    await alices.ask("PUT", route, { values });
    const set = { account: alice, number: 0, answers };
    for (const reader of [alices, holder])
      assert.deepEqual((await reader.get(route)).body.items, [set]);
    assert.deepEqual((await holder.ask("POST", at("guests"), { accounts: [alice] })).body.answers, [
      set,
    ]);

    const refusals = [
      bobs.get(route),
      bobs.ask("DELETE", route),
      bobs.ask("POST", at("guests"), { accounts: [alice] }),
      holder.ask("PUT", route, { values }),
    ];
    for (const { status } of await Promise.all(refusals)) assert.equal(status, 403);
    const [first, second] = await passesOf(alices);
    await chain.skip(DAY);
    assert.deepEqual((await scan(first)).answers, answers);
    assert.equal((await bobs.ask("POST", at("door"), { pass: second })).body.answers, undefined);

    for (const eraser of [alices, holder]) {
      await alices.ask("PUT", route, { values });
      await eraser.ask("DELETE", route);
      assert.deepEqual((await holder.get(route)).body.items, []);
    }
  });
});
