import assert from "node:assert/strict";
import { after, before, beforeEach, describe, it } from "node:test";

import ICAL from "ical.js";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";

import {
  DAY,
  deposit,
  disputes,
  ETH,
  HOUR,
  oneTime,
  percentFee,
  stages,
  stream,
} from "../access/setup";
import { dateOf } from "../support/selling";
import { setUpWorker, subjectsOf, typesOf } from "./setup";
import { encodeAccessUri, makeMove, requestConnection } from "@/lib/access";
import { cancelEvent, moveEvent } from "@/lib/sales/events";
import { shortAddress } from "@/lib/text/format";
import { askToConfirm, unsubscribe } from "@/server/notices/listeners";
import { listWatchesOf } from "@/server/notices/watches";
import { createMailer } from "@/worker/mail/send";

const USD = 10n ** 6n;

const calendarIn = ({ attachments }) =>
  attachments.find(({ filename }) => filename === "booking.ics");

describe("what the worker announces", () => {
  let w;
  before(async () => {
    w = await setUpWorker();
    await w.listen(w.holder, w.alice, w.agent);
  });
  after(() => w.close());
  beforeEach(async () => {
    // Whatever the last test began runs out.
    await w.skip(400n * DAY);
    await w.work();
    w.inbox.mails = [];
  });

  const named = (name, roles, more = {}) =>
    w.open(roles, { uri: encodeAccessUri({ name }), ...more });
  const mailAfter = async (seconds, account) => {
    await w.skip(seconds);
    await w.work();
    return w.mailTo(account);
  };
  const move = async (access, from, name, amount?) =>
    w.send(
      from,
      makeMove({ ...access.ref, connection: await access.connection(w.alice), move: name, amount }),
    );

  it("sends a receipt, a sale, a warning, and an end that time alone brings", async () => {
    const access = await named("Harbour", [w.plan(10n * USD)], {
      fees: [percentFee(w.taxman, 1_000n, "additive")],
    });
    const hook = await w.hook(access);
    const { transactionHash } = await access.join(w.alice);
    const start = Number(w.chain.now());
    const [receipt] = await mailAfter(0n, w.alice);
    assert.equal(receipt.subject, "You have subscribed to “Harbour”");
    assert.match(receipt.text, /Price: 10 USD\nFees on top: 1 USD\nTotal paid: 11 USD/);
    assert.deepEqual(subjectsOf(w.mailTo(w.holder)), ["A sale in “Harbour”"]);
    const who = { accessId: `${access.id}`, account: w.alice, number: 0, role: 1 };
    assert.deepEqual(Object.fromEntries(hook.take().map(({ type, data }) => [type, data])), {
      "connection.started": {
        ...who,
        transactionHash,
        startsAt: start,
        endsAt: start + 30 * 86_400,
      },
      "payment.received": {
        ...who,
        transactionHash,
        currency: w.token.address,
        amount: "10000000",
        fees: "1000000",
      },
    });

    assert.deepEqual(await mailAfter(27n * DAY - 1n, w.alice), []);
    assert.deepEqual(subjectsOf(await mailAfter(1n, w.alice)), ["“Harbour” ends soon"]);
    await mailAfter(4n * DAY, w.alice);
    const [ended, ...more] = hook.take();
    assert.deepEqual(
      [ended.type, ended.data, more],
      ["connection.ended", { ...who, reason: "expired" }, []],
    );
    assert.equal(Date.parse(ended.timestamp) / 1_000, start + 30 * 86_400);

    await access.settle(w.alice);
    await w.work();
    assert.deepEqual(hook.take(), [], "recording the end later is no news");
  });

  it("tells whoever would lose by silence, when a wait begins and in time before it ends", async () => {
    const access = await named("Logo", [
      { terms: stages({ disputes: disputes({ arbiter: w.agent }) }) },
    ]);
    const hook = await w.hook(access);
    await access.join(w.alice);
    assert.deepEqual(subjectsOf(await mailAfter(0n, w.holder)), [
      "A sale in “Logo”",
      "Your move in “Logo”: deliver “Stage 1”",
    ]);
    w.mailTo(w.alice);

    await move(access, w.holder, "deliver");
    const [review] = await mailAfter(0n, w.alice);
    assert.match(
      review.text,
      /to review “Stage 1”\.\s+After that, the stage is released to the freelancer\./,
    );
    const [{ dates }] = await listWatchesOf(w.parts.db, w.name, w.alice);
    assert.deepEqual(dates, [
      {
        to: w.alice,
        title: "Last moment to review “Stage 1”",
        start: Number(w.chain.now() + 3n * DAY),
      },
    ]);
    assert.deepEqual(await mailAfter(DAY, w.alice), []);
    await access.settle(w.alice);
    assert.deepEqual(subjectsOf(await mailAfter(12n * HOUR, w.alice)), [
      "Reminder: Your move in “Logo”: review “Stage 1”",
    ]);

    assert.deepEqual(w.mailTo(w.agent), []);
    await move(access, w.alice, "dispute");
    assert.match((await mailAfter(0n, w.agent))[0].text, /to rule on the dispute/);
    assert.deepEqual(subjectsOf(w.mailTo(w.holder)), ["A dispute is open in “Logo”"]);
    await move(access, w.agent, "rule", 500n);
    assert.match(
      (await mailAfter(0n, w.alice)).map(({ text }) => text).join(),
      /To you: 0\.0000000000000005 ETH/,
    );
    assert.deepEqual(typesOf(hook.take()), [
      "connection.ended",
      "connection.started",
      "dispute.opened",
      "payment.received",
    ]);
  });

  it("tells a holder of a deposit's review only once it opens", async () => {
    const access = await named("Van", [{ terms: deposit() }]);
    await access.join(w.alice);
    await mailAfter(0n, w.holder);
    assert.deepEqual(await mailAfter(10n * DAY - 1n, w.holder), []);
    assert.deepEqual(subjectsOf(await mailAfter(1n, w.holder)), [
      "Your move in “Van”: release or dispute the deposit",
    ]);
  });

  it("tells of a request and its approval, but of no invitation that nobody asked for", async () => {
    const access = await named("Club", [{ terms: oneTime() }], {
      settings: { accessibility: "protected" },
    });
    await w.send(w.alice, requestConnection({ ...access.ref, account: w.alice, role: 1 }));
    await w.registry.by(w.holder).invite(access.id, 1, [w.alice, w.agent]);
    assert.deepEqual(subjectsOf(await mailAfter(0n, w.holder)), [
      `${shortAddress(w.alice)} asks to join “Club”`,
    ]);
    assert.deepEqual(
      [subjectsOf(w.mailTo(w.alice)), w.mailTo(w.agent)],
      [["You are approved for “Club”"], []],
    );
  });

  it("warns of a stream that runs dry, and tells of its refund and its cancellation", async () => {
    const access = await named("Gym", [
      { terms: stream({ currency: w.token.address, rate: USD, minimum: 8n * USD }) },
    ]);
    await access.join(w.alice);
    await mailAfter(0n, w.alice);
    w.mailTo(w.holder);
    assert.deepEqual(subjectsOf(await mailAfter(6n * DAY, w.alice)), [
      "Your balance in “Gym” runs out soon",
    ]);
    await access.leave(w.alice);
    assert.deepEqual(subjectsOf(await mailAfter(0n, w.alice)), ["2 USD came back from “Gym”"]);
    assert.deepEqual(subjectsOf(w.mailTo(w.holder)), ["A cancellation in “Gym”"]);
  });

  it("sends a ticket's date for a calendar, with its held fees, and tells when it moves or is cancelled", async () => {
    const start = w.chain.now() + 20n * DAY;
    const role = {
      terms: oneTime({ currency: w.token.address, price: 20n * USD, duration: HOUR }),
      options: { date: dateOf(start, start + HOUR) },
    };
    const access = await named("Brass", [role], { fees: [percentFee(w.taxman, 500n, "additive")] });
    const startOf = (mail) =>
      new ICAL.Event(
        ICAL.Component.fromString(
          Buffer.from(calendarIn(mail).content).toString(),
        ).getFirstSubcomponent("vevent"),
      ).startDate.toUnixTime();
    await access.join(w.alice);
    const [booked] = await mailAfter(0n, w.alice);
    assert.match(booked.text, /Total paid: 21 USD/);
    assert.equal(startOf(booked), Number(start));

    const later = dateOf(start + DAY, start + DAY + HOUR);
    for (const call of moveEvent({ ...access.ref, role: (await access.read()).roles[0], ...later }))
      await w.send(w.holder, call);
    const [moved] = await mailAfter(0n, w.alice);
    assert.deepEqual([moved.subject, startOf(moved)], ["“Brass” has a new date", later.startsAt]);
    await w.send(w.holder, cancelEvent({ ...access.ref, roles: [1] }));
    assert.deepEqual(subjectsOf(await mailAfter(0n, w.alice)), ["“Brass” is cancelled"]);
  });

  it("numbers a moved event's entry by when it was queued, so a late mail replaces no newer one", async () => {
    const to = w.alice;
    const about = { accessId: "1", account: to, number: 0 };
    const mailer = createMailer(w.parts);
    for (const day of ["2027-01-02", "2027-01-01"]) {
      const notice = { kind: "eventMoved", facts: { start: 1, end: 2 }, about, to, key: day };
      await mailer.handle({ notice }, { id: day, queuedAt: new Date(day) });
    }
    mailer.close();
    const [newer, older] = w
      .mailTo(w.alice)
      .map((mail) => /^SEQUENCE:(\d+)/m.exec(Buffer.from(calendarIn(mail).content))[1]);
    assert.equal(newer - older, 86_400);
  });

  it("tells a staker when NFTs can be claimed, and an owner before rewards run out", async () => {
    const nft = await w.chain.deploy("PlainNft");
    const config = {
      name: "Owls",
      collections: [nft.address],
      rewardCurrency: ETH,
      rewardPerSecond: 1n,
      minStakingTime: 0n,
      lockPeriod: 0n,
      epochLength: DAY,
      unbondingPeriod: 2n * DAY,
    };
    const [{ pool: address }] = (await w.factory.by(w.holder).createPool(config, [])).events(
      "PoolCreated",
    );
    const pool = await w.chain.load("StakingPool", address);
    await pool.by(w.holder, 30n * DAY).fund(30n * DAY);
    const ids = (await nft.by(w.alice).mint(w.alice, 3n))
      .events("Transfer")
      .map(({ tokenId }) => tokenId);
    await nft.by(w.alice).setApprovalForAll(address, true);
    await pool.by(w.alice).stake(nft.address, ids);
    await pool.by(w.alice).unstake(nft.address, ids.slice(1));

    assert.deepEqual(await mailAfter(2n * DAY - 1n, w.alice), []);
    assert.deepEqual(subjectsOf(await mailAfter(1n, w.alice)), [
      "2 NFTs can be claimed from “Owls”",
    ]);
    assert.deepEqual(await mailAfter(20n * DAY, w.holder), []);
    assert.deepEqual(subjectsOf(await mailAfter(2n * DAY, w.holder)), [
      "The rewards of “Owls” run out soon",
    ]);
  });

  it("sends one confirmation to an address, however many were asked for others just before", async () => {
    const { db } = w.parts;
    const account = privateKeyToAddress(generatePrivateKey());
    const tokens = [];
    for (const email of ["first@example.org", `${account.toLowerCase()}@example.org`])
      tokens.push((await askToConfirm(db, { account, email, timeZone: "UTC" })).token);
    const mailer = createMailer(w.parts);
    for (const confirms of tokens) await mailer.handle({ confirms }, { id: confirms });
    mailer.close();
    assert.equal(w.mailTo(account).length, 1);
  });

  it("keeps a name as text in the headers and both bodies, and stops at one click", async () => {
    const access = await named("<img src=x>\r\nBcc: other@example.org", [{ terms: oneTime() }]);
    await access.join(w.alice);
    const [mail] = await mailAfter(0n, w.alice);
    assert.equal(mail.subject, "You have joined “<img src=x> Bcc: other@example.org”");
    assert.deepEqual([mail.recipients.length, mail.bcc], [1, undefined]);
    assert.ok(mail.html.includes("&lt;img src=x&gt;") && !mail.html.includes("<img"));

    const header = (key) => mail.headers.find((one) => one.key === key).value;
    assert.equal(header("list-unsubscribe-post"), "List-Unsubscribe=One-Click");
    await unsubscribe(w.parts.db, /token=([\w-]+)/.exec(header("list-unsubscribe"))[1]);
    assert.deepEqual(await mailAfter(28n * DAY, w.alice), []);
  });
});
