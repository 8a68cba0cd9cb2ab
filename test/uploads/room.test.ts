import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { describe, it } from "node:test";

import { sql } from "drizzle-orm";
import sharp from "sharp";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";

import { demoSettings } from "@/scripts/stack/demo";
import { getDeployment } from "@/server/config/deployment";
import { getSettings, parseSettings } from "@/server/config/settings";
import { fromDatabase } from "@/server/db/database";
import { openDatabase } from "@/server/db/open";
import { countRow } from "@/server/http/limits";
import { addMessage } from "@/server/threads/threads";
import { savePicture } from "@/server/uploads/pictures";
import { pictures } from "@/server/uploads/tables";

import { DAY, oneTime, stages } from "../access/setup";
import { dateOf, selling } from "../support/selling";
import { readCounts, run, withOwnStorage } from "./room";
import { Browser, getServer } from "../support/server";

const server = await getServer();
const { chain, open, signedIn, holder, alice, bob, carol, stranger } = server;

const setLimit = (bytes) => (getSettings().storageLimit = bytes);
const noise = (side = 8) =>
  sharp(randomBytes(side * side * 3), { raw: { width: side, height: side, channels: 3 } })
    .png()
    .toBuffer();
const upload = async (browser, side?) => browser.ask("POST", "pictures", await noise(side));

/** Gives a way to write in a member's thread, with a file of so many bytes. */
async function threadOf(access, member, author = member) {
  const [browser, path] = [await signedIn(author), `access/${access.id}/threads/${member}/0`];
  function post(bytes = 0) {
    const form = new FormData();
    form.set("text", "Hello");
    if (bytes) form.set("files", new File([new Uint8Array(bytes)], "a.bin"));
    return browser.ask("POST", path, form);
  }
  return Object.assign(post, { browser, path });
}

async function sellTickets(price, ...buyers) {
  const access = await open(oneTime());
  const shop = selling(server, access);
  const date = dateOf(chain.now() + DAY, chain.now() + 2n * DAY);
  const refunds = [{ notice: 0, share: 10_000 }];
  await shop.setOptions({ id: 1, terms: oneTime({ price, duration: DAY }) }, { date, refunds });
  for (const buyer of buyers) await shop.buy(buyer, 0, price);
  return { ...access, shop };
}

/** How many times `ask` works, and the refusal that follows. */
async function untilRefused(ask) {
  for (let count = 0; count < 100; count++) {
    const { status, body } = await ask();
    if (status !== 200) return { count, status, error: body.error };
  }
  assert.fail("It was never refused.");
}

describe("the server's storage", () => {
  withOwnStorage();

  it("is set by STORAGE_LIMIT_MB, in the demo too", (t) => {
    t.mock.property(process, "env", { ...process.env, STORAGE_LIMIT_MB: "2.5" });
    const demo = demoSettings({ ports: { web: 3_000, chain: 8_545, indexer: 42_069 } });
    assert.equal(parseSettings(demo).storageLimit, 2_500_000);
    assert.equal(parseSettings({ ...demo, STORAGE_LIMIT_MB: "" }).storageLimit, 1e10);
    for (const STORAGE_LIMIT_MB of ["0", "-1", "1 GB"])
      assert.throws(() => parseSettings({ ...demo, STORAGE_LIMIT_MB }), /number of megabytes/);
  });

  it("refuses files once it is full, keeps what it has, and still takes words", async () => {
    setLimit(1e6);
    const post = await threadOf(await sellTickets(10n, alice), alice);
    // Files may take 950,000 bytes.
    assert.deepEqual(await untilRefused(() => post(100_000)), {
      count: 9,
      status: 409,
      error: "This site's storage is full. Nothing was saved. Use a link instead.",
    });
    await post(45_000);
    assert.match((await upload(new Browser(), 200)).body.error, /storage is full/);
    assert.equal((await post()).status, 200);

    const { items } = (await post.browser.get(post.path)).body;
    const file = await post.browser.get(`${post.path}/${items[0].files[0].id}`);
    assert.deepEqual([items.length, file.body.length], [11, 100_000]);

    const unread = new ReadableStream({ pull: () => assert.fail() }, { highWaterMark: 0 });
    const declared = { "content-length": "5000000" };
    assert.equal((await post.browser.ask("POST", post.path, unread, declared)).status, 409);
    setLimit(2e6);
    assert.equal((await post(100_000)).status, 200);
  });

  it("keeps half for those who paid, whatever is done for free", async () => {
    setLimit(1e6);
    const free = await sellTickets(0n, bob, stranger);
    const fill = async (...thread) => {
      const post = await threadOf(...thread);
      return untilRefused(() => post(20_000));
    };
    // Guests' files may take 95% of 150,000 bytes, and the holder's 95% of 200,000.
    assert.equal((await fill(free, stranger)).count, 6);
    assert.match((await fill(free, bob)).error, /storage for free tickets and bookings is full/);
    assert.equal((await (await threadOf(free, bob))()).status, 200);

    const refunded = await sellTickets(10n, carol);
    await refunded.shop.leave(carol, 0);
    assert.equal((await fill(refunded, carol)).count, 0);

    const visitors = await untilRefused(() => upload(new Browser(), 200));
    assert.match(visitors.error, /storage for visitors' pictures is full/);
    assert.equal((await fill(free, bob, holder)).count, 9);

    const homemade = await open(stages({ currency: (await server.deployToken()).address }));
    await homemade.join(bob);
    assert.equal((await fill(homemade, bob)).count, 0);

    const paid = await sellTickets(10n, alice);
    assert.equal((await (await threadOf(paid, alice))(400_000)).status, 200);
    assert.equal((await (await threadOf(paid, alice, holder))(70_000)).status, 200);
  });

  it("gives a free ticket's account 20 MB, and the next guest theirs", async () => {
    const free = await sellTickets(0n, bob, stranger);
    const post = await threadOf(free, stranger);
    const { count, error } = await untilRefused(() => post(9e6));
    assert.equal(count, 2);
    assert.match(error, /^One account can store 20 MB for free tickets/);
    assert.equal((await (await threadOf(free, bob))(9e6)).status, 200);
  });

  it("keeps the holders' pictures for the day from any number of strangers", async () => {
    await open(oneTime());
    const first = new Browser();
    await upload(first);
    const [{ uploader }] = await fromDatabase((db) => db.select().from(pictures));
    const store = (count, by) =>
      run(sql`insert into gate.pictures (hash, bytes, share, uploader)
        select gen_random_uuid(), 'a', 'visitors', ${by} from generate_series(1, ${count}::int)`);

    await store(48, uploader);
    await first.signIn(privateKeyToAccount(generatePrivateKey()));
    const refusal = await untilRefused(() => upload(first));
    assert.deepEqual([refusal.count, refusal.status], [1, 429]);
    assert.match(refusal.error, /^Your network has stored as many pictures/);

    await store(949, "others");
    assert.equal((await untilRefused(() => upload(new Browser()))).count, 1);
    await first.signIn(server.signerOf(holder));
    assert.equal((await upload(first)).status, 200);
  });

  it("bounds what one address's new keys save before they pay", async () => {
    const { id } = await open(oneTime());
    const browser = new Browser();
    await browser.signIn(privateKeyToAccount(generatePrivateKey()));
    const { account } = (await browser.get("session")).body;
    const save = () => browser.ask("PUT", `access/${id}/answers/${account}`, { values: [] });
    const from = new Headers({ "x-forwarded-for": browser.address });
    await countRow(from, "another key", "a".repeat(9_999_000));
    // Of 10 MB, 698 bytes are left, and an empty row counts for 302.
    const { count, error } = await untilRefused(save);
    assert.equal(count, 2);
    assert.match(error, /saved as much here as it can today/);
  });

  it("counts what an older database holds as it would have counted it", async () => {
    const post = await threadOf(await sellTickets(10n, alice), alice);
    await post(1_000);
    await post();
    const picture = await new Browser().get(
      (await upload(new Browser())).body.url.split("/api/")[1],
    );
    // Two messages of 5 bytes and a file, with 200 for each row.
    const expected = { all: 1_610 + picture.body.length, paid: 1_610, [`paid ${alice}`]: 1_610 };
    assert.deepEqual(await readCounts(), { ...expected, visitors: picture.body.length });

    await run(sql`truncate gate.storage`);
    const steps = readFileSync("server/db/migrations/0005_storage.sql", "utf8");
    for (const step of steps.split("--> statement-breakpoint"))
      if (step.includes("INSERT")) await run(sql.raw(step));
    assert.deepEqual(await readCounts(), expected);
  });

  const skip = !process.env.TEST_DATABASE_URL && "TEST_DATABASE_URL is not set";
  it("holds while three servers store at once", { skip }, async (t) => {
    const servers = [];
    for (let count = 0; count < 3; count++) servers.push(await openDatabase(getSettings()));
    t.after(() => Promise.all(servers.map((one) => one.close())));

    const limit = 1e6;
    const thread = {
      deployment: "a",
      accessId: 1n,
      number: 0,
      caseId: "",
      holder,
      party: "member",
    };
    const message = { text: "", time: 0, files: [{ name: "a", bytes: randomBytes(99_600) }] };
    async function race(store) {
      const tries = Array.from({ length: 24 }, (_, index) => store(servers[index % 3].db, index));
      const refused = (await Promise.allSettled(tries)).filter(({ reason }) => reason);
      for (const { reason } of refused) assert.match(reason.message, /is full/);
      return tries.length - refused.length;
    }
    const stored = await race((db, index) => {
      const by = { limit, share: "visitors", uploader: `visitor ${index}` };
      return savePicture(db, getDeployment(), by, randomBytes(50_000));
    });
    const sent = await race((db, index) => {
      const by = { limit, share: "paid", account: `member ${index}` };
      return db.transaction((tx) => addMessage(tx, { ...thread, ...by }, by, message));
    });
    assert.deepEqual([stored, sent, (await readCounts()).all], [2, 8, 900_000]);
  });
});
