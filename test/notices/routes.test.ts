import assert from "node:assert/strict";
import { after, describe, it } from "node:test";

import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";

import { closeDatabase, fromDatabase } from "@/server/db/database";
import { findListener } from "@/server/notices/listeners";
import { deliveries } from "@/server/webhooks/tables";

import { oneTime } from "../access/setup";
import { Browser, getServer } from "../support/server";

const { open, registry, signedIn, withWorker, holder, bob } = await getServer();

async function newcomer() {
  const [account, browser] = [privateKeyToAccount(generatePrivateKey()), new Browser()];
  await browser.signIn(account);
  const stored = () => fromDatabase((db) => findListener(db, account.address));
  return {
    browser,
    stored,
    email: `${account.address}@example.org`,
    ask: (email) => browser.ask("PUT", "me/email", { email }),
  };
}

describe("an email address", () => {
  after(closeDatabase);

  it("is not taken without a session, a worker that sends mail, or the shape of one", async () => {
    const { ask, email, browser } = await newcomer();
    assert.equal((await new Browser().ask("PUT", "me/email", { email })).status, 401);
    assert.deepEqual((await browser.get("services")).body, {
      worker: false,
      mail: false,
      relayer: null,
    });
    assert.equal((await ask(email)).status, 503);
    await withWorker(async () => {
      for (const bad of [
        "nobody",
        "a@example.org, b@example.org",
        "a@example.org\r\nBcc: b@example.org",
        "a@пример",
        "a@при мер.рф",
        "a@192.0.2.1",
        "a\u202e@example.org",
        "a..b@example.org",
        `${"я".repeat(125)}@example.org`,
        7,
      ]) {
        assert.match((await (await newcomer()).ask(bad)).body.error, /^Expected an email address/);
      }
    });
  });

  it("is confirmed by its link in its owner's browser, and never by a scanner's visit", () =>
    withWorker(async () => {
      const { ask, email, browser, stored } = await newcomer();
      assert.deepEqual((await ask(email)).body, { email: null, pendingEmail: email });
      const link = `me/email/confirm?token=${(await stored()).confirmToken}`;
      assert.match((await new Browser().get(link)).headers.get("location"), /^\/email\?confirm=/);
      assert.equal((await stored()).email, null);

      assert.equal((await browser.get(link)).headers.get("location"), "/email?confirmed");
      assert.deepEqual((await browser.get("me/email")).body, { email, pendingEmail: null });
      assert.equal((await new Browser().ask("POST", link)).status, 404);
      assert.equal((await new Browser().ask("POST", "me/email/confirm")).status, 404);

      const oneClick = ["POST", `me/email/unsubscribe?token=${(await stored()).unsubscribeToken}`];
      await ask(`new${email}`);
      const { status } = await new Browser().ask(...oneClick, "List-Unsubscribe=One-Click", {
        origin: "https://mail.example",
      });
      assert.equal(status, 200);
      assert.deepEqual((await browser.get("me/email")).body, {
        email: null,
        pendingEmail: `new${email}`,
      });
    }));

  it("gets three confirmations a day however it is spelt, and an account can ask for five", () =>
    withWorker(async () => {
      const { ask, email } = await newcomer();
      const spellings = [
        email,
        email.toUpperCase(),
        email.replace("@", "+news@"),
        email.replace("0x", "0.x"),
      ];
      const answers = [];
      for (const spelling of spellings)
        answers.push((await (await newcomer()).ask(spelling)).status);
      for (let i = 0; i < 6; i++) answers.push((await ask(`${i}${email}`)).status);
      assert.deepEqual(answers, [200, 200, 200, 429, 200, 200, 200, 200, 200, 429]);
    }));

  it("can be in any script, and is one inbox in each spelling of its domain", () =>
    withWorker(async () => {
      const ask = async (email) => (await newcomer()).ask(email);
      const name = (await newcomer()).email.split("@")[0];
      for (const email of [
        `${name}@пример.испытание`,
        `${name}@xn--e1afmkfd.xn--80akhbyknj4f`,
        `${name}@ПРИМЕР.испытание`,
        `josé${name}@bücher.example`,
        `संपर्क${name}@डाटामेल.भारत`,
      ])
        assert.equal((await ask(email)).body.pendingEmail, email);
      assert.equal((await ask(`${name}@Пример.Испытание`)).status, 429);
    }));

  it("has no mailbox page outside the demo", async () => {
    assert.equal((await new Browser().get("demo/mail")).status, 404);
  });
});

describe("a calendar feed", () => {
  after(closeDatabase);

  it("opens by its link alone, until that is replaced", () =>
    withWorker(async () => {
      const { browser } = await newcomer();
      const read = async () => (await browser.ask("POST", "me/feed")).body.url.split("/api/")[1];
      const [old, link] = [await read(), await read()];
      assert.match((await new Browser().get(link)).body, /^BEGIN:VCALENDAR/);
      for (const dead of [old, "me/deadlines.ics"])
        assert.equal((await new Browser().get(dead)).status, 404);
    }));
});

describe("an access's webhooks and codes", () => {
  after(closeDatabase);

  it("show all of a long log, page by page", () =>
    withWorker(async () => {
      const [{ id }, own] = [await open(oneTime()), await signedIn(holder)];
      const path = `access/${id}/webhooks`;
      const webhookId = (await own.ask("POST", path, { url: "http://127.0.0.1:9/" })).body.id;
      const events = Array.from({ length: 70 }, (_, number) => ({
        type: "connection.started",
        timestamp: "2027-01-01T00:00:00.000Z",
        data: { accessId: `${id}`, account: holder, number, role: 1 },
      }));
      const rows = events.map((event) => ({ webhookId, key: `${event.data.number}`, event }));
      await fromDatabase((db) => db.insert(deliveries).values(rows));

      const read = async (query) => (await own.get(`${path}/${webhookId}${query}`)).body;
      const [first, second] = [await read(""), await read("?page=2")];
      assert.deepEqual([first.hasNext, second.hasNext], [true, false]);
      assert.deepEqual(
        [...first.items, ...second.items].map(({ event }) => event),
        events.reverse(),
      );
    }));

  it("are its holder's alone, and a new holder sees no webhook of the last", () =>
    withWorker(async () => {
      const { id } = await open(oneTime());
      const [own, other, path] = [
        await signedIn(holder),
        await signedIn(bob),
        `access/${id}/webhooks`,
      ];
      const add = (url, browser = own) => browser.ask("POST", path, { url });
      assert.equal((await add("http://127.0.0.1:9/", other)).status, 403);
      assert.equal((await other.get(`access/${id}/codes`)).status, 403);
      assert.match((await add("https://[::1]/")).body.error, /private address/);

      const { body } = await add("http://127.0.0.1:9/");
      assert.deepEqual([Object.keys(body), body.secret.slice(0, 6)], [["id", "secret"], "whsec_"]);
      assert.deepEqual((await own.get(path)).body.items, [
        { id: body.id, url: "http://127.0.0.1:9/" },
      ]);
      const again = await add("http://127.0.0.1:9");
      assert.deepEqual([again.status, /already/.test(again.body.error)], [409, true]);
      const more = await Promise.all([..."abcde"].map((path) => add(`http://127.0.0.1:9/${path}`)));
      assert.deepEqual(more.map(({ status }) => status).sort(), [200, 200, 200, 200, 409]);

      await registry.by(holder).transferFrom(holder, bob, id);
      assert.deepEqual((await other.get(path)).body.items, []);
      assert.equal((await other.get(`${path}/${body.id}`)).status, 404);
    }));
});
