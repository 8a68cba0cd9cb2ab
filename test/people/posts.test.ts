import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";

import { eq } from "drizzle-orm";
import { privateKeyToAddress } from "viem/accounts";

import { closeDatabase, fromDatabase } from "@/server/db/database";
import { describePost } from "@/server/posts/describePost";
import { storage } from "@/server/uploads/tables";
import { oneTime } from "@/test/access/terms";
import { DAY } from "@/test/support/chain";
import { Browser, getServer, ORIGIN } from "@/test/support/server";
import { renderMarkdown } from "@/worker/mail/markdown";

const server = await getServer();
const { open, signedIn, alice, bob, carol } = server;

describe("posts and the team that writes them", () => {
  let holder;
  before(async () => {
    holder = await signedIn(server.holder);
  });
  after(closeDatabase);

  const SECRET = "The code is 4902";

  it("give their text only to the roles that they are for, while those last", async () => {
    const access = await open(oneTime());
    await access.join(alice);
    const path = `access/${access.id}/posts`;
    const ids = [];
    for (const roles of [[], [0], [1], [2]])
      ids.push(
        (
          await holder.ask("POST", path, {
            title: "News",
            teaser: "Read on",
            markdown: SECRET,
            roles,
          })
        ).body.id,
      );
    const reads = async (browser) =>
      Promise.all(
        ids.map(async (id) => (await browser.get(`${path}/${id}`)).body.markdown === SECRET),
      );

    const member = await signedIn(alice);
    assert.deepEqual(await reads(new Browser()), [true, false, false, false]);
    assert.deepEqual(await reads(await signedIn(bob)), [true, false, false, false]);
    assert.deepEqual(await reads(member), [true, true, true, false]);
    assert.deepEqual(await reads(holder), [true, true, true, true]);
    assert.doesNotMatch(
      JSON.stringify([
        (await holder.get(path)).body,
        await describePost(access.id, ids[1], new Headers()),
      ]),
      /4902/,
    );
    assert.equal(
      (await holder.get(`access/${(await open(oneTime())).id}/posts/${ids[1]}`)).status,
      404,
    );

    await server.chain.skip(400n * DAY);
    assert.deepEqual(await reads(member), [true, false, false, false]);
  });

  it("take 100,000 characters of any script, are added once for a second try, and give their room back", async () => {
    const path = `access/${(await open(oneTime())).id}/posts`;
    const used = async () =>
      (await fromDatabase((db) => db.select().from(storage).where(eq(storage.name, "all"))))[0]
        ?.bytes ?? 0;
    const [post, before] = [{ title: "Long", markdown: "港".repeat(100_000) }, await used()];
    const [first, again] = [
      await holder.ask("POST", path, post),
      await holder.ask("POST", path, post),
    ];
    assert.deepEqual([first.status, again.body], [200, first.body]);
    assert.match(
      (await holder.ask("POST", path, { ...post, markdown: `${post.markdown}!` })).body.error,
      /limit is 100000/,
    );
    assert.equal((await used()) - before, 301_000);
    await holder.ask("PUT", `${path}/${first.body.id}`, { title: "Short", markdown: "a" });
    await holder.ask("DELETE", `${path}/${first.body.id}`);
    assert.equal(await used(), before);
  });

  it("follow a helper's rights from the moment that they change, and a link admits one account", async () => {
    const access = await open(oneTime());
    const at = `access/${access.id}`;
    const [helper, other] = [await signedIn(carol), await signedIn(bob)];
    const post = async () =>
      (await helper.ask("POST", `${at}/posts`, { title: "Hello", markdown: "" })).status;
    const { token } = (
      await holder.ask("POST", `${at}/staff-links`, { name: "Press", rights: ["content"] })
    ).body;
    assert.equal(await post(), 403);

    for (const browser of [helper, helper])
      assert.deepEqual((await browser.ask("POST", `${at}/staff-links/accept`, { token })).body, {
        rights: ["content"],
      });
    assert.equal((await other.ask("POST", `${at}/staff-links/accept`, { token })).status, 404);
    await holder.ask("PUT", `${at}/staff/${carol}`, { name: "Renamed" });
    assert.equal(await post(), 200);
    await holder.ask("PUT", `${at}/staff/${carol}`, { rights: ["door"] });
    assert.equal(await post(), 403);
    await holder.ask("PUT", `${at}/staff/${carol}`, { rights: ["content"] });
    await server.registry.by(server.holder).transferFrom(server.holder, bob, access.id);
    assert.equal(await post(), 403);
  });

  it("stay text in a mail, which shows only the app's own pictures", () => {
    const own = `/api/pictures/${"a".repeat(43)}`;
    const html = renderMarkdown(
      `<script>x</script> [a](javascript:x) ![spy](https://spy.example/p.png) ![o"](https://old.example${own})`,
      ORIGIN,
    );
    assert.doesNotMatch(html, /<script|href=|spy\.example|old\.example/);
    assert.ok(html.includes(`<img src="${ORIGIN}${own}" alt="o&quot;"`));
  });

  it("are not mailed as invitations for a seller whom SELLERS does not name, and a second import adds no link", async () => {
    const path = `access/${(await open(oneTime())).id}/invitations`;
    const invite = async (...emails) =>
      (await holder.ask("POST", path, { role: 1, people: emails.map((email) => ({ email })) })).body
        .items;
    const [first] = await invite("one@example.org");
    assert.deepEqual(
      (await invite("ONE@example.org", "two@example.org")).map(({ key }) => key === first.key),
      [true, false],
    );
    assert.equal(privateKeyToAddress(first.secret), first.key);
    await server.withWorker(async () =>
      assert.equal((await holder.ask("POST", `${path}/mail`, { ids: [first.id] })).status, 403),
    );
  });
});
