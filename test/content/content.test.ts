import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";

import { closeDatabase } from "@/server/db/database";

import { DAY, oneTime, stream } from "../access/setup";
import { Browser, getServer } from "../support/server";

describe("members-only content", () => {
  let server, holder, alice, bob;
  before(async () => {
    server = await getServer();
    [holder, alice, bob] = await Promise.all(
      [server.holder, server.alice, server.bob].map(server.signedIn),
    );
  });
  after(closeDatabase);

  async function setUp() {
    const access = await server.open(stream(), { more: [{ id: 2, terms: oneTime() }] });
    const route = `access/${access.id}/content`;
    const put = (browser, role, changes) =>
      browser.ask("PUT", `${route}/${role}`, { markdown: "", links: [], revision: 0, ...changes });
    /** The texts that a browser gets, or else the status. */
    async function read(browser) {
      const { status, body } = await browser.get(route);
      return body.items?.map(({ markdown }) => markdown) ?? status;
    }
    await put(holder, 1, { markdown: "One" });
    await put(holder, 2, { markdown: "Two" });
    return { access, route, put, read };
  }

  it("goes to the holder, and to members in their own role while they are connected", async () => {
    const { access, put, read } = await setUp();
    assert.deepEqual([await read(new Browser()), await read(alice)], [401, 403]);
    await access.join(server.alice);
    await access.join(server.bob, { role: 2 });
    assert.deepEqual(await Promise.all([holder, alice, bob].map(read)), [
      ["One", "Two"],
      ["One"],
      ["Two"],
    ]);
    assert.equal((await put(alice, 1, { revision: 1 })).status, 403);

    await server.chain.skip(7n * DAY);
    assert.equal(await read(alice), 403);
    await access.changeRole(server.bob, { role: 1 });
    assert.deepEqual(await read(bob), ["One"]);
    await server.whileDown("error", async () => assert.equal(await read(bob), 503));
  });

  it("passes to the next holder, and leaves the last one nothing", async () => {
    const { access, put, read } = await setUp();
    await server.registry.by(server.holder).transferFrom(server.holder, server.bob, access.id);
    assert.deepEqual([await read(holder), await read(bob)], [403, ["One", "Two"]]);
    assert.equal((await put(holder, 1, { revision: 1 })).status, 403);
    assert.equal((await put(bob, 1, { revision: 1 })).status, 200);
  });

  it("refuses a bad or stale edit with its cause, and keeps what was there", async () => {
    const { put, read } = await setUp();
    const link = (url, label = "") => ({ links: [{ label, url }] });
    for (const [role, changes, status, cause] of [
      [1, { revision: 0 }, 409, /changed elsewhere/],
      [1, { revision: 2 }, 409, /changed elsewhere/],
      [1, { revision: undefined }, 400, /revision/],
      [1, link("http://example.com"), 400, /links\.0\.url: .*https/],
      [1, link("javascript:alert(1)"), 400, /https/],
      [1, link("https://bank.example@example.com"), 400, /user name/],
      [1, link("https://example.com", "a".repeat(101)), 400, /limit is 100/],
      [1, { links: Array(21).fill({ label: "", url: "https://example.com" }) }, 400, /20 links/],
      [1, { markdown: "a".repeat(20_001) }, 400, /20001 characters, and the limit is 20000/],
      [1, { markdown: "a\0b" }, 400, /not text/],
      [1, link("https://example.com", "\ud800"), 400, /not text/],
      [3, {}, 404, /no role 3/],
      [256, {}, 400, /1 to 255/],
    ]) {
      const answer = await put(holder, role, { revision: 1, ...changes });
      assert.equal(answer.status, status, answer.body.error);
      assert.match(answer.body.error, cause);
    }
    assert.deepEqual(await read(holder), ["One", "Two"]);
  });

  it("takes the largest content that its limits allow, in any script", async () => {
    const { put } = await setUp();
    const link = { label: "鍵".repeat(100), url: `https://example.com/${"鍵".repeat(1_980)}` };
    const content = { markdown: "鍵".repeat(20_000), links: Array(20).fill(link) };
    const { markdown, links } = (await put(holder, 1, { ...content, revision: 1 })).body;
    assert.deepEqual({ markdown, links }, content);
  });
});
