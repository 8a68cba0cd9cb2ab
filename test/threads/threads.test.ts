import assert from "node:assert/strict";
import { after, describe, it } from "node:test";

import { MAX_FILE_BYTES } from "@/lib/http/api";
import { closeDatabase } from "@/server/db/database";

import { DAY, disputes, oneTime, operated, stages } from "../access/setup";
import { Browser, getServer } from "../support/server";

const { chain, registry, open, signedIn, holder, alice, bob, agent } = await getServer();

function form(text, ...files) {
  const data = new FormData();
  data.set("text", text);
  for (const file of files) data.append("files", file);
  return data;
}

async function start(terms = stages({ disputes: disputes({ arbiter: agent }) })) {
  const access = await open(terms);
  await access.join(alice);
  const path = `access/${access.id}/threads/${alice}/0`;
  const post = async (account, ...message) =>
    (await signedIn(account)).ask("POST", path, form(...message));
  const read = async (account) => {
    const { status, body } = await (await signedIn(account)).get(path);
    return body.items?.map(({ text }) => text) ?? status;
  };
  return { access, path, post, read };
}

describe("a thread", () => {
  after(closeDatabase);

  it("and its files are for the two sides, and for the arbiter only from a dispute on", async () => {
    const { access, path, post, read } = await start();
    await post(
      holder,
      "Done.\nSee the file.",
      new File(["<script>"], "it's \u202egpj.html", { type: "text/html" }),
    );
    const [{ files }] = (await (await signedIn(alice)).get(path)).body.items;
    const download = async (account) => (await signedIn(account)).get(`${path}/${files[0].id}`);

    assert.equal((await new Browser().get(path)).status, 401);
    for (const outsider of [bob, agent]) {
      assert.deepEqual(
        [
          await read(outsider),
          (await download(outsider)).status,
          (await post(outsider, "Hi")).status,
        ],
        [403, 403, 403],
      );
    }
    await access.act(holder, alice, "deliver");
    await access.act(alice, alice, "dispute");
    await post(agent, "Noted.");
    assert.deepEqual(await read(agent), ["Done.\nSee the file.", "Noted."]);

    const { body, headers } = await download(agent);
    assert.deepEqual([body, headers.get("content-type")], ["<script>", "application/octet-stream"]);
    assert.equal(
      headers.get("content-disposition"),
      "attachment; filename*=UTF-8''it%27s%20gpj.html",
    );
    const other = await start();
    assert.equal((await (await signedIn(alice)).get(`${other.path}/${files[0].id}`)).status, 404);
  });

  it("cuts a file's long name before its extension, to what a disk takes", async () => {
    const { path, post } = await start();
    const browser = await signedIn(alice);
    const names = [
      [`${"a".repeat(134)}.pdf`, `${"a".repeat(115)}….pdf`],
      [`${"b".repeat(600)}.tar.gz`, `${"b".repeat(112)}….tar.gz`],
      [`${"я".repeat(134)}.pdf`, `${"я".repeat(115)}….pdf`],
      // 255 bytes, less 3 for the dots and 5 for the extension, hold 82 of 3 bytes, or 61 of 4.
      [`${"契".repeat(100)}.docx`, `${"契".repeat(82)}….docx`],
      [`${"🔑".repeat(134)}.docx`, `${"🔑".repeat(61)}….docx`],
      [`${"c".repeat(116)}.pdf`, `${"c".repeat(116)}.pdf`],
      [`d.${"d".repeat(136)}`, `d.${"d".repeat(117)}…`],
    ];
    for (const [name, expected] of names) {
      await post(alice, "", new File(["%PDF"], name));
      const [file] = (await browser.get(path)).body.items.at(-1).files;
      const { headers } = await browser.get(`${path}/${file.id}`);
      const saved = decodeURIComponent(headers.get("content-disposition").split("''")[1]);
      assert.deepEqual([file.name, saved], [expected, expected]);
    }
  });

  it("is open to an operator from the start, but not for an earlier case under the same number", async () => {
    const { access, post, read } = await start(operated(agent));
    await post(alice, "First trip");
    assert.deepEqual(await read(agent), ["First trip"]);
    await access.act(agent, alice, "refund", 4_000n);
    await chain.skip(1n);
    await access.join(alice);
    assert.deepEqual(
      [await read(agent), await read(alice), await read(holder)],
      [[], ["First trip"], ["First trip"]],
    );
  });

  it("refuses what is empty, too long or too large, and stops reading at the limit", async () => {
    const { path, post, read } = await start();
    assert.match((await post(alice, " ")).body.error, /Write something/);
    assert.match((await post(alice, "a".repeat(5_001))).body.error, /limit is 5000/);
    assert.equal(
      (await post(alice, "", new File([new Uint8Array(MAX_FILE_BYTES + 1)], "big"))).status,
      413,
    );

    let sent = 0;
    const endless = new ReadableStream({
      pull: (queue) => queue.enqueue(new Uint8Array((sent += 1e6) && 1e6)),
    });
    const type = { "content-type": "multipart/form-data; boundary=b" };
    assert.equal((await (await signedIn(alice)).ask("POST", path, endless, type)).status, 413);
    assert.ok(sent < MAX_FILE_BYTES + 4e6);
    assert.deepEqual(await read(alice), []);
  });

  it("is closed to the operator of a later booking with the same start", async () => {
    const access = await open(operated(agent, { maxAdvance: 30n * DAY }));
    const [path, startTime] = [`access/${access.id}/threads/${alice}/0`, chain.now() + DAY];
    await access.join(alice, { startTime });
    await (await signedIn(alice)).ask("POST", path, form("For the first operator"));
    await access.act(agent, alice, "refund", 4_000n);
    await access.setRole({ terms: operated(bob, { maxAdvance: 30n * DAY, coverBps: 0n }) });
    await registry.by(bob).acceptTerms(access.id, 1, (await access.offer()).termsHash, 0n);
    await access.join(alice, { startTime });
    assert.deepEqual((await (await signedIn(bob)).get(path)).body.items, []);
  });

  it("takes no message once its number holds no money, and keeps the earlier ones", async () => {
    const { access, post, read } = await start();
    await post(holder, "The files");
    await access.act(holder, alice, "giveUp");
    await access.setRole({ terms: oneTime() });
    await access.join(alice);
    assert.equal((await post(alice, "Hello")).status, 404);
    assert.deepEqual(
      [await read(alice), await read(holder), await read(agent)],
      [["The files"], ["The files"], 403],
    );
  });
});
