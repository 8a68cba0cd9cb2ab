import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { describe, it } from "node:test";
import { promisify } from "node:util";

import demo from "@/sdk/demo.json";
import { parseSettings } from "@/server/config/settings";
import { findLead } from "@/server/health/leads";
import { cursors } from "@/server/health/tables";
import { createLead } from "@/worker/lead";

import { DAY } from "../access/setup";
import { tempFolder } from "../platform/folder";
import { everyNth } from "../support/roughProvider";
import { PRICE, subjectsOf, typesOf, useWorker } from "./setup";

const isSearch = ({ method }) => method === "eth_getLogs";

/** Makes this many seconds of Base's blocks: five to each timestamp. */
async function mineFast(w, seconds) {
  for (let block = 0; block < 5 * seconds; block++) await w.skip(block % 5 === 0 ? 1n : 0n);
}

/** How many blocks the worker has not read. */
async function unread(w) {
  const [{ marks }] = await w.parts.db.select().from(cursors);
  return Number(await w.client.getBlockNumber()) - marks[0].number;
}

const problemOf = async (w) => (await findLead(w.parts.db, w.parts.deployment)).problem;

describe("on 200 ms blocks, with searches of 10", () => {
  const w = useWorker();

  /** Leaves ten minutes of blocks unread. */
  async function fallBehind() {
    w.provider.faults = { logsRange: 10 };
    await mineFast(w, 600);
  }

  it("the worker is never behind after a poll, and is seldom refused, though answers get lost", async () => {
    const access = await w.subscribe([]);
    w.provider.faults = { logsRange: 10, losesAnswer: everyNth(9, isSearch) };
    const [refused, calls] = [w.provider.refused, w.provider.calls.length];
    for (let poll = 0; poll < 30; poll++) {
      if (poll === 20) await access.join(w.alice);
      await mineFast(w, 8);
      while (await w.lead.step());
      assert.deepEqual([await unread(w), await problemOf(w)], [0, null], `poll ${poll}`);
    }
    await w.drain();
    assert.deepEqual(typesOf(access.hook.take()), ["connection.started", "payment.received"]);
    // 1,200 blocks need 120 searches, and an eighth more for the answers that were lost.
    assert.ok(w.provider.calls.slice(calls).filter(isSearch).length < 170);
    assert.ok(w.provider.refused - refused < 20);
  });

  it("a renewal is made before old logs are read, and the lag is a problem until it is gone", async () => {
    const access = await w.subscribe([w.alice]);
    await fallBehind();
    await w.skip(29n * DAY);
    await w.lead.step();
    assert.deepEqual(await access.changes(), { alice: -PRICE, earnings: PRICE });
    assert.ok((await unread(w)) > 2_500);

    while ((await unread(w)) > 0) {
      assert.equal(await problemOf(w), "is behind the chain");
      assert.deepEqual(w.inbox.mails, []);
      await w.lead.step();
    }
    assert.equal(await problemOf(w), null);
    await w.work();
    assert.deepEqual(await access.changes(), {});
    assert.deepEqual(subjectsOf(w.mailTo(w.alice)), [`${access.title} is renewed`]);
  });

  it("so is one whose member joined in the logs that are unread", async () => {
    const access = await w.subscribe([]);
    await fallBehind();
    await w.registry.by(w.holder).invite(access.id, 1, [w.bob]);
    await access.join(w.bob);
    await access.order(w.bob);
    await access.changes();
    await w.skip(29n * DAY);
    await w.lead.step();
    assert.deepEqual(await access.changes(), { bob: -PRICE, earnings: PRICE });
    assert.ok((await unread(w)) > 2_500);

    await w.work();
    assert.deepEqual([await access.changes(), await problemOf(w)], [{}, null]);
    assert.deepEqual(typesOf(access.hook.take()), [
      ...["connection.renewed", "connection.started"],
      ...["payment.received", "payment.received"],
    ]);
    await access.leave(w.bob);
  });

  it("and so is one while the provider gives no logs at all", async () => {
    const access = await w.subscribe([w.alice]);
    const error = { code: -32_601, message: "the method eth_getLogs is not available" };
    w.provider.faults = { intercept: (call) => (isSearch(call) ? { error } : undefined) };
    await w.skip(29n * DAY);
    await w.lead.step();
    assert.deepEqual(await access.changes(), { alice: -PRICE, earnings: PRICE });
    assert.equal(await problemOf(w), "can't follow the chain");
    w.provider.faults = {};
    await w.work();
    assert.equal(await problemOf(w), null);
  });
});

describe("the chain's pace", () => {
  const w = useWorker();
  const base = (changes = {}) => ({ ...w.environment, CHAIN_ID: "8453", ...changes });

  /** A lead that waits for confirmations as it would on Base, with these settings. */
  async function leadWith(t, changes?) {
    const { workerConfirmations } = parseSettings(base(changes));
    await w.lead.resign();
    const lead = createLead({ ...w.parts, settings: { ...w.parts.settings, workerConfirmations } });
    t.after(lead.resign);
    return async () => {
      while (await lead.step());
      await w.drain();
    };
  }

  it("sets the confirmations: 24 seconds of fast blocks, and 12 slow ones", async (t) => {
    const access = await w.subscribe([]);
    const work = await leadWith(t);
    await mineFast(w, 120);
    await access.join(w.alice);
    for (let second = 1; second <= 23; second++) {
      await mineFast(w, 1);
      await work();
    }
    assert.deepEqual(access.hook.take(), []);
    await mineFast(w, 4);
    await work();
    assert.equal(access.hook.take().length, 2);

    for (let block = 0; block < 30; block++) {
      await w.skip(12n);
      await work();
    }
    assert.equal(await unread(w), 12);
  });

  it("frees a lapsed seat once, however long that takes to be confirmed", async (t) => {
    const access = await w.subscribe([w.carol], { periods: 0, role: { maxConnections: 1 } });
    const work = await leadWith(t);
    const sent = () => w.client.getTransactionCount({ address: w.relayer });
    const before = await sent();
    await w.skip(30n * DAY);
    for (let poll = 0; poll < 10; poll++) {
      await mineFast(w, 8);
      await work();
    }
    assert.deepEqual([await access.seats(), await sent()], [0, before + 1]);
  });

  it("leaves WORKER_CONFIRMATIONS as it is given, and says once if that is brief", async (t) => {
    const warn = t.mock.method(console, "error", () => {});
    const work = await leadWith(t, { WORKER_CONFIRMATIONS: "12" });
    for (let poll = 0; poll < 2; poll++) {
      await mineFast(w, 8);
      await work();
    }
    assert.equal(await unread(w), 12);
    assert.match(
      warn.mock.calls.map((call) => JSON.parse(call.arguments[0]).msg).join("\n"),
      /^WORKER_CONFIRMATIONS is 12 blocks, which this chain makes in about 2 seconds\..*$/,
    );
  });

  it("shortens a poll with which the indexer could not keep up, and says so", async (t) => {
    const folder = tempFolder(t, { "base.json": { ...demo, chainId: 8453 } });
    async function pollFor(INDEXER_POLL_SECONDS) {
      const print = `console.log((await import("@/indexer/ponder.config")).default.chains.chain.pollingInterval)`;
      const env = base({ INDEXER_POLL_SECONDS, DEPLOYMENT_FILE: `${folder}/base.json` });
      const run = promisify(execFile)(process.execPath, ["--import", "tsx", "-e", print], { env });
      const { stdout, stderr } = await run;
      return [Number(stdout), /[^"]*INDEXER_POLL_SECONDS/.exec(stderr)?.[0]];
    }
    await mineFast(w, 30);
    assert.deepEqual(await pollFor("10"), [
      5_000,
      "This chain makes a block every 0.2 seconds, and a poll every 10 seconds may not keep up. The indexer polls every 5 in place of INDEXER_POLL_SECONDS",
    ]);
    for (let block = 0; block < 100; block++) await w.skip(2n);
    assert.deepEqual(await pollFor("10"), [10_000, undefined]);
  });
});
