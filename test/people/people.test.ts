import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";

import { eq } from "drizzle-orm";
import { zeroAddress } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";

import { answers } from "@/server/questions/tables";
import { closeDatabase, fromDatabase } from "@/server/db/database";
import { scopeOf } from "@/server/db/deploymentName";
import { confirmations } from "@/server/notices/tables";
import { searchPeople } from "@/server/people/search";
import { indexEarlierAnswers } from "@/server/questions/answers";
import { oneTime, stages } from "@/test/access/terms";
import { Browser, getServer } from "@/test/support/server";

const server = await getServer();
const { open, signedIn, alice, bob, carol, stranger, withWorker } = server;

describe("what a buyer tells a seller", () => {
  let holder, ann;
  before(async () => {
    [holder, ann] = [await signedIn(server.holder), await signedIn(alice)];
  });
  after(closeDatabase);

  const search = async (id, text) => {
    const scope = await scopeOf(id);
    return (await fromDatabase((db) => searchPeople(db, scope, text))).sort();
  };

  it("reaches the holder, is remembered for the next access, and follows what the checkout asks", async () => {
    const [first, second] = [await open(oneTime()), await open(oneTime())];
    const given = { name: " Ann\u202e\r\nBcc: x <b> ", email: "ann@example.org" };
    const saved = { name: "Ann Bcc: x <b>", email: "ann@example.org" };
    assert.deepEqual((await ann.ask("PUT", `access/${first.id}/contact`, given)).body, saved);
    assert.deepEqual(
      (await holder.ask("POST", `access/${first.id}/guests`, { accounts: [alice] })).body.people,
      [{ account: alice, ...saved }],
    );
    assert.deepEqual((await ann.get(`access/${second.id}/contact`)).body, saved);
    assert.deepEqual(
      (await holder.ask("POST", `access/${second.id}/guests`, { accounts: [alice] })).body.people,
      [],
    );

    await holder.ask("PUT", `access/${second.id}/questions`, {
      items: [],
      asks: { name: "required", email: "off" },
    });
    assert.equal(
      (await ann.ask("PUT", `access/${second.id}/contact`, { name: " " })).body.error,
      "Enter your name.",
    );
    assert.equal((await ann.ask("PUT", `access/${second.id}/contact`, given)).body.email, "");
    assert.match(
      (await ann.ask("PUT", `access/${first.id}/contact`, { email: "ann@" })).body.error,
      /email address/,
    );
  });

  it("is not revealed by sending the buyer an access", async () => {
    const access = await open(oneTime());
    await (await signedIn(bob)).ask("PUT", `access/${access.id}/contact`, { name: "Private Name" });
    await server.registry.by(server.holder).transferFrom(server.holder, bob, access.id);
    assert.deepEqual((await new Browser().get(`access/${access.id}/about`)).body.seller, {
      account: bob,
      name: "",
      contact: "",
    });
  });

  it("shows a seller's name and contact to anyone, and never their postal address or tax number", async () => {
    const { id } = await open(oneTime());
    await holder.ask("PUT", "me/profile", {
      name: "Harbour Press",
      address: "1 Quay",
      taxNumber: "PT1",
    });
    assert.deepEqual((await new Browser().get(`access/${id}/about`)).body.seller, {
      account: server.holder,
      name: "Harbour Press",
      contact: "",
    });
    await holder.ask("DELETE", "me/data");
  });

  it("is found by how any word of a name, an address or an answer begins", async () => {
    const { id } = await open(oneTime());
    await holder.ask("PUT", `access/${id}/questions`, {
      items: [{ id: "d", label: "Dish", kind: "text" }],
    });
    await ann.ask("PUT", `access/${id}/contact`, {
      name: "Zoë O'Brien",
      email: "zoe@harbour.example",
    });
    const bobs = await signedIn(bob);
    await bobs.ask("PUT", `access/${id}/contact`, { name: "山田太郎 Zoellner" });
    await bobs.ask("PUT", `access/${id}/answers/${bob}`, {
      values: [{ id: "d", value: "Beans, 100%" }],
    });
    const found = {
      ZOE: [alice, bob].sort(),
      "obri zo": [alice],
      "o'brien": [alice],
      "zoe@harbour.example": [alice],
      太郎: [bob],
      bean: [bob],
      "%": [],
      "zoe fish": [],
      rien: [],
    };
    for (const [text, accounts] of Object.entries(found))
      assert.deepEqual(await search(id, text), accounts, text);

    await holder.ask("DELETE", `access/${id}/answers/${bob}`);
    assert.deepEqual([await search(id, "bean"), await search(id, "zoe")], [[], [alice]]);
  });

  it("includes answers that an earlier release stored", async () => {
    const scope = await scopeOf((await open(oneTime())).id);
    await fromDatabase(async (db) => {
      await db.insert(answers).values({
        ...scope,
        account: carol,
        number: 0,
        answers: [{ id: "n", label: "Name", value: "Élodie" }],
      });
      await indexEarlierAnswers(db, scope);
    });
    assert.deepEqual(await search(scope.accessId, "elo"), [carol]);
  });

  it("asks once for a new address to be confirmed, and a limit on that stops no checkout", async () => {
    const { id } = await open(oneTime());
    const key = privateKeyToAccount(generatePrivateKey());
    const browser = new Browser();
    await browser.signIn(key);
    const give = (email) => browser.ask("PUT", `access/${id}/contact`, { email });
    const count = () =>
      fromDatabase((db) => db.$count(confirmations, eq(confirmations.account, key.address)));
    await withWorker(async () => {
      for (const email of [`a${id}@example.org`, `A${id}@EXAMPLE.org`]) await give(email);
      assert.equal(await count(), 1);
      for (let next = 0; next < 6; next++)
        assert.equal((await give(`b${id}-${next}@example.org`)).status, 200);
      assert.equal(await count(), 5);
    });
  });

  it("can be downloaded and erased, except words about money that is still held", async () => {
    const [held, over] = [await open(stages()), await open(stages())];
    const browser = await signedIn(stranger);
    for (const access of [held, over]) {
      await access.join(stranger);
      await browser.ask("PUT", `access/${access.id}/contact`, {
        name: "Erasable",
        email: "gone@example.org",
      });
      const form = new FormData();
      form.set("text", "Erasable words");
      form.set("files", new File(["x"], "a.txt"));
      await browser.ask("POST", `access/${access.id}/threads/${stranger}/0`, form);
    }
    await server.registry.by(server.holder).remove(over.id, stranger, zeroAddress, 0n);
    const { contacts, messages } = (await browser.get("me/data")).body;
    assert.deepEqual(
      [contacts.length, messages.map(({ text }) => text)],
      [2, ["Erasable words", "Erasable words"]],
    );

    assert.deepEqual((await browser.ask("DELETE", "me/data")).body, { keptMessages: 1 });
    const left = JSON.stringify((await browser.get("me/data")).body);
    assert.deepEqual([left.match(/erasable/gi).length, left.includes("gone@")], [1, false]);
    const [erased] = (await browser.get(`access/${over.id}/threads/${stranger}/0`)).body.items;
    assert.deepEqual([erased.text, erased.files], ["Erased by its author.", []]);
  });
});
