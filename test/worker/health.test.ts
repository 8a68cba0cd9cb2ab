import assert from "node:assert/strict";
import { after, afterEach, before, beforeEach, describe, it, mock } from "node:test";

import { eq } from "drizzle-orm";
import { parseEther, parseGwei, toHex } from "viem";

import { checkHealth } from "@/server/health/health";
import { findLead } from "@/server/health/leads";
import { servicesOf } from "@/server/health/services";
import { sendings } from "@/server/relay/tables";
import { createMailer } from "@/worker/mail/send";

import { DAY } from "../access/setup";
import { setUpWorker } from "./setup";

const PRICE = 10n ** 7n;

describe("health", () => {
  let w, well, log;
  before(async () => {
    w = await setUpWorker();
    await w.listen(w.alice);
    well = {
      health: { worker: "ok", relayer: "ok", mail: "ok" },
      services: { worker: true, mail: true, relayer: w.relayer },
    };
  });
  beforeEach(() => {
    log = [];
    mock.method(console, "error", (line) => log.push(JSON.parse(line).msg));
  });
  afterEach(() => mock.restoreAll());
  after(() => w.close());

  /** What any server would say, which shares only the database with the worker. */
  async function look() {
    const { db, deployment, client } = w.parts;
    const lead = await findLead(db, deployment);
    const { worker, relayer, mail } = await checkHealth(
      { client, deployment, indexerUrl: "", findRows: async () => {}, findLead: async () => lead },
      () => {},
    );
    return { health: { worker, relayer, mail }, services: servicesOf(lead, w.parts.settings) };
  }

  const relayerIs = (words) => ({
    health: { worker: words, relayer: words, mail: "ok" },
    services: { ...well.services, relayer: null },
  });
  const mailIs = (words) => ({
    health: { worker: "can't send mail", relayer: "ok", mail: words },
    services: { ...well.services, mail: false },
  });

  /** Over several rounds, of which most have nothing to do. */
  async function stays(expected) {
    for (let round = 0; round < 4; round++) {
      await w.skip(2n);
      await w.work();
      assert.deepEqual(await look(), expected, `round ${round}`);
    }
  }

  async function fallDue() {
    const access = await w.open([w.plan(PRICE)]);
    await access.join(w.bob);
    await access.order(w.bob, { periods: 1 });
    await w.work();
    await access.changes();
    await w.skip(29n * DAY);
    return async () =>
      assert.deepEqual(await access.changes(), { bob: -PRICE, earnings: PRICE }, "it is renewed");
  }

  /** Brings alice one mail. */
  async function sell() {
    await (await w.open([w.plan(PRICE, { duration: 900n * DAY, maxAdvance: 0n })])).join(w.alice);
    await w.work();
  }

  const fund = (wei) => w.chain.rpc("hardhat_setBalance", w.relayer, toHex(wei));

  it("says that a key with 1 gwei can't pay, until it is filled", async () => {
    const isRenewed = await fallDue();
    await fund(parseGwei("1"));
    await stays(relayerIs("can't pay for gas"));
    await fund(parseEther("100"));
    await stays(well);
    await isRenewed();
    assert.deepEqual(log, [
      "The relayer can't pay for gas. Cause: The relayer's key has too little ETH.",
      "Cured: The relayer can't pay for gas.",
    ]);
  });

  it("says so too while the key could pay for an ordinary call, but not for the one that is due", async () => {
    const isRenewed = await fallDue();
    await fund(parseEther("0.01"));
    w.provider.faults = {
      intercept: ({ method }) =>
        method === "eth_maxPriorityFeePerGas" ? { result: toHex(parseGwei("100")) } : undefined,
    };
    await stays(relayerIs("can't pay for gas"));
    w.provider.faults = {};
    await fund(parseEther("100"));
    await w.skip(60n);
    await stays(well);
    await isRenewed();
  });

  it("says that the day's budget is spent, until the day is over", async () => {
    const spent = { deployment: w.name, sender: w.carol, nonce: 0, signed: "0x", hashes: [] };
    await w.parts.db
      .insert(sendings)
      .values({ ...spent, isFinal: true, budgets: ["server"], cost: parseEther("100") });
    await stays(relayerIs("can't pay for gas"));
    await w.parts.db.update(sendings).set({ queuedAt: new Date(Date.now() - 86_500_000) });
    await stays(well);
  });

  it("says that the node refuses all that is sent, and logs its words without the RPC's address", async () => {
    const isRenewed = await fallDue();
    const error = { code: -32_000, message: `not allowed on ${w.provider.url}/key` };
    w.provider.faults = {
      intercept: ({ method }) => (method === "eth_sendRawTransaction" ? { error } : undefined),
    };
    await w.work();
    await stays(relayerIs("can't get its transactions mined"));
    w.provider.faults = {};
    await stays(well);
    await isRenewed();
    assert.equal(log.length, 2);
    assert.match(log[0], /mined\. Cause: not allowed on .*code -32000/);
    assert.doesNotMatch(log[0], /127\.0\.0\.1|key/);
  });

  it("takes a node that has the transaction already for no problem, until it has waited too long", async () => {
    const isRenewed = await fallDue();
    await w.chain.rpc("evm_setAutomine", false);
    try {
      for (let round = 0; round < 3; round++) await w.work();
      assert.deepEqual(await look(), well);
      await w.parts.db
        .update(sendings)
        .set({ queuedAt: new Date(Date.now() - 200_000) })
        .where(eq(sendings.isFinal, false));
      await w.work();
      assert.deepEqual(await look(), relayerIs("can't get its transactions mined"));
    } finally {
      await w.chain.rpc("evm_setAutomine", true);
    }
    await stays(well);
    await isRenewed();
  });

  it("says that the mail server is down, and that it is back, though no mail is due", async (t) => {
    const mailer = createMailer(w.parts);
    t.after(mailer.close);
    w.inbox.isClosed = true;
    for (let probe = 0; probe < 2; probe++) await mailer.probe();
    await stays(mailIs("can't reach the mail server"));
    w.inbox.isClosed = false;
    await mailer.probe();
    await stays(well);
    assert.equal(log.length, 2);
  });

  for (const refusal of [
    "553 5.7.1 <notices@latchkey.example>: Sender address rejected: not owned by user",
    "550 5.7.1 Relaying denied",
    "550 5.4.5 Daily user sending quota exceeded",
    "553 5.1.8 Domain of sender address does not exist",
    "550 5.1.0 <notices@latchkey.example>: Sender address rejected: User unknown",
    "550 relay not permitted",
    "451 4.3.0 Try again later",
  ]) {
    it(`keeps a mail that meets "${refusal}", and says so until it has gone`, async (t) => {
      const mailer = createMailer(w.parts);
      t.after(mailer.close);
      w.inbox.refusal = refusal;
      await sell();
      await mailer.probe();
      await stays(mailIs("is refused by the mail server"));
      w.inbox.refusal = "";
      await w.drain();
      assert.deepEqual([w.mailTo(w.alice).length, await look()], [1, well]);
      assert.equal(log.length, 2);
      assert.doesNotMatch(log.join(), /@/);
    });
  }

  for (const [refusal, mails] of [
    ["550 5.1.1 <sender@example.org>: Recipient address rejected", 0],
    ["556 5.1.10 Recipient address has null MX", 0],
    ["501 5.1.3 Bad recipient address syntax", 0],
    ["550 5.2.1 The account is disabled", 0],
    ["550 No such user here", 0],
    ["552 5.2.2 Mailbox full", 1],
    ["450 4.1.2 Domain not found", 1],
  ]) {
    it(`${mails ? "keeps" : "drops"} a mail that meets "${refusal}", and stays well`, async () => {
      w.inbox.refusal = refusal;
      await sell();
      assert.deepEqual(await look(), well);
      w.inbox.refusal = "";
      await w.drain();
      assert.equal(w.mailTo(w.alice).length, mails);
      assert.doesNotMatch(log.join(), /@/);
    });
  }

  it("offers mail again once no refused mail is left to try", async (t) => {
    const mailer = createMailer(w.parts);
    t.after(mailer.close);
    w.inbox.refusal = "550 5.7.1 Relaying denied";
    await sell();
    await w.parts.queue.deleteAllJobs("mail");
    await mailer.probe();
    assert.deepEqual(await look(), well);
  });
});
