import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";

import { getAddress, hashMessage } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";

import { closeDatabase } from "@/server/db/database";

import { oneTime } from "../access/setup";
import { Browser, getServer } from "../support/server";

const MINUTE = 60_000;
const newKey = () => privateKeyToAccount(generatePrivateKey());
const accountOf = async (browser) => (await browser.get("session")).body.account;

function assertRefused({ status, body }, expected, cause) {
  assert.equal(status, expected, body.error);
  assert.match(body.error, cause);
}

describe("sign-in", () => {
  let server;
  before(async () => (server = await getServer()));
  after(closeDatabase);

  it("sets a sealed, http-only cookie that lasts through a restart", async () => {
    const [browser, key] = [new Browser(), newKey()];
    assert.equal(await accountOf(browser), null);
    const { body, headers } = await browser.signIn(key);
    assert.deepEqual(body, { account: key.address });

    const cookie = headers.getSetCookie().find((one) => one.startsWith("__Host-latchkey-session="));
    for (const flag of ["HttpOnly", "Secure", "SameSite=Lax", "Path=/"]) {
      assert.ok(cookie.split("; ").includes(flag), flag);
    }
    await closeDatabase();
    assert.equal(await accountOf(browser), key.address);
  });

  it("spends a nonce once, even with its cookie kept, in a race or after signing out", async () => {
    const browser = new Browser();
    const signed = await browser.prepareSignIn(newKey());
    const [first, second, later] = [browser.copy(), browser.copy(), browser.copy()];
    const answers = await Promise.all([first, second].map((b) => b.ask("POST", "session", signed)));
    assert.deepEqual(answers.map(({ status }) => status).sort(), [200, 401]);

    for (const one of [first, second]) await one.ask("DELETE", "session");
    assertRefused(await later.ask("POST", "session", signed), 401, /used already/);
    assert.equal(await accountOf(later), null);
  });

  it("refuses a message that another browser asked for", async () => {
    const signed = await new Browser().prepareSignIn(newKey());
    const other = new Browser();
    assertRefused(await other.ask("POST", "session", signed), 401, /nonce/);
    await other.ask("POST", "session/nonce");
    assertRefused(await other.ask("POST", "session", signed), 401, /nonce/);
  });

  it("refuses a message for another site, chain or time", async () => {
    const at = (minutes) => new Date(Date.now() + minutes * MINUTE);
    for (const [changes, cause] of [
      [{ domain: "other.example" }, /another site/],
      [{ domain: "latchkey.example:8443" }, /another site/],
      [{ scheme: "http" }, /another site/],
      [{ uri: "https://latchkey.example.other.example" }, /another site/],
      [{ chainId: 1 }, /another chain/],
      [{ nonce: "ofmyownchoosing" }, /nonce/],
      [{ issuedAt: at(-60) }, /expired/],
      [{ issuedAt: at(10) }, /not valid yet/],
      [{ expirationTime: at(-1) }, /expired/],
      [{ notBefore: at(1) }, /not valid yet/],
    ]) {
      const browser = new Browser();
      assertRefused(await browser.signIn(newKey(), changes), 401, cause);
      assert.equal(await accountOf(browser), null);
    }
  });

  it("refuses another key's signature, and what is no message or signature", async () => {
    const browser = new Browser();
    assertRefused(await browser.signIn(newKey(), { address: server.alice }), 401, /signature/);
    const signed = await browser.prepareSignIn(newKey());
    const post = (changes) => browser.ask("POST", "session", { ...signed, ...changes });
    assertRefused(await post({ signature: "0x" }), 401, /signature/);
    assertRefused(await post({ signature: "0x123" }), 400, /signature: Expected bytes/);
    assertRefused(await post({ message: "Hello" }), 400, /not a Sign-In with Ethereum/);
    assert.equal((await post({})).status, 200, "a failed try does not spend the nonce");
  });

  it("takes neither an altered cookie nor the nonce's as a session", async () => {
    const browser = new Browser();
    const signed = await browser.prepareSignIn(newKey());
    const nonceSeal = browser.cookies.get("__Host-latchkey-nonce");
    await browser.ask("POST", "session", signed);
    const seal = browser.cookies.get("__Host-latchkey-session");
    const altered = seal.slice(0, 130) + (seal[130] === "A" ? "B" : "A") + seal.slice(131);
    for (const other of [nonceSeal, altered, "nonsense"]) {
      browser.cookies.set("__Host-latchkey-session", other);
      assert.deepEqual((await browser.get("session")).body, { account: null });
    }
  });

  it("ends a session on sign-out, on a new sign-in, after a day and when its message says", async (t) => {
    const [leaving, switching, daily, brief] = Array.from({ length: 4 }, () => new Browser());
    for (const browser of [leaving, switching, daily]) await browser.signIn(newKey());
    await brief.signIn(newKey(), { expirationTime: new Date(Date.now() + 5 * MINUTE) });

    const copies = [leaving.copy(), switching.copy()];
    await leaving.ask("DELETE", "session");
    await switching.signIn(newKey());
    assert.deepEqual(await Promise.all(copies.map(accountOf)), [null, null]);

    t.mock.timers.enable({ apis: ["Date"], now: Date.now() + 6 * MINUTE });
    assert.equal(await accountOf(brief), null);
    assert.notEqual(await accountOf(daily), null);
    t.mock.timers.tick(24 * 60 * MINUTE);
    assert.equal(await accountOf(daily), null);
  });

  it("signs in a real Safe, which passes the gate while its owner does not", async () => {
    const safe = await server.newSafe();
    const signedBy = (key) => ({
      address: safe.address,
      signMessage: ({ message }) => safe.sign(hashMessage(message), key),
    });
    const access = await server.open(oneTime());
    await access.join(safe.address);
    const route = `access/${access.id}/content`;
    const content = { markdown: "For the Safe", links: [], revision: 0 };
    await (await server.signedIn(server.holder)).ask("PUT", `${route}/1`, content);

    const browser = new Browser();
    assertRefused(await browser.signIn(signedBy(newKey())), 401, /signature/);
    for (const fault of ["hangUp", "error"]) {
      await server.whileDown(fault, async () => {
        assertRefused(await browser.signIn(signedBy(safe.owner)), 503, /chain/);
      });
    }
    assert.equal(
      (await browser.signIn(signedBy(safe.owner))).body.account,
      getAddress(safe.address),
    );
    assert.equal((await browser.get(route)).body.items[0].markdown, "For the Safe");

    await browser.signIn(safe.owner);
    assert.equal((await browser.get(route)).status, 403);
  });
});
