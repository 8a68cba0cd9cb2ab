import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { changeRole, makeMove, requestConnection } from "@/lib/access";
import { cancelEvent } from "@/lib/sales/events";

import { DAY, deposit, disputes, oneTime, percentFee, stages, stream } from "../access/setup";
import { withStates } from "../connections/setup";
import { PROTOCOL_WORDS } from "../support/words";
import { subjectsOf, useWorker } from "./setup";

const USD = 10n ** 6n;

describe("what mail says", () => {
  const worker = useWorker();
  async function begin() {
    await worker.listen(worker.holder);
    await worker.skip(400n * DAY);
    await worker.work();
    worker.inbox.mails = [];
    return withStates(worker);
  }
  /** The mail that Alice and the holder have had since. */
  async function mails() {
    await worker.work();
    return [worker.alice, worker.holder].map(worker.mailTo);
  }
  const titled = (list, subject) => list.find((mail) => subject.test(mail.subject))?.text ?? "";

  it("tells both sides their sums when a stage is approved and when the arbiter rules", async () => {
    const w = await begin();
    const rules = disputes({ arbiter: w.agent });
    const terms = stages({
      currency: w.currency,
      amounts: [100n * USD, 200n * USD],
      disputes: rules,
    });
    const access = await w.open([{ terms }], { fees: [percentFee(w.taxman, 500n, "deductive")] });
    const move = async (from, name, more = {}) =>
      w.send(
        from,
        makeMove({
          ...access.ref,
          connection: await access.connection(w.alice),
          move: name,
          ...more,
        }),
      );
    await access.join(w.alice);
    const [[receipt]] = await mails();
    assert.match(receipt.text, /held until you approve the work/);
    assert.doesNotMatch(receipt.text, /You are in/);

    await move(w.holder, "deliver");
    await move(w.alice, "approve", { payment: 200n * USD });
    let [client, freelancer] = await mails();
    assert.match(titled(client, /is approved/), /To the freelancer, after any fees: 95 USD/);
    assert.match(titled(freelancer, /is approved/), /To you, after any fees: 95 USD/);

    await move(w.holder, "deliver");
    await move(w.alice, "dispute");
    await move(w.agent, "rule", { amount: 120n * USD });
    [client, freelancer] = await mails();
    assert.match(titled(client, /has ruled/), /To you: 120 USD\n.*fees: 76 USD/);
    assert.match(titled(freelancer, /has ruled/), /To the client: 120 USD\n.*fees: 76 USD/);
  });

  it("tells a client once that a stage which was never delivered is theirs again", async () => {
    const w = await begin();
    const access = await w.open([
      { terms: stages({ currency: w.currency, amounts: [300n * USD] }) },
    ]);
    await access.join(w.alice);
    await mails();
    const { deadline } = (await access.connection(w.alice)).turn;
    await w.skip(deadline - w.chain.now() - 1n);
    assert.deepEqual((await mails())[0], []);

    await w.skip(1n);
    const [client] = await mails();
    assert.deepEqual(subjectsOf(client), [`300 USD is due to you from “Access #${access.id}”`]);
    await w.skip(DAY);
    assert.deepEqual((await mails())[0], []);
  });

  it("tells a guest once of a deposit that comes back, and nobody of a stream's last crumbs", async () => {
    const w = await begin();
    const flat = await w.open([w.stay(deposit({ startAmount: 10n * USD, deposit: 50n * USD }))]);
    await flat.join(w.alice, 1, w.nights(30n * USD));
    const meter = await w.open([{ terms: stream({ currency: w.currency, rate: 7n * USD }) }]);
    await meter.join(w.alice, 1, { amount: 10n * USD + 3n });
    await mails();

    const all = [];
    for (const days of [8n, 1n, 30n, 1n]) {
      await w.skip(days * DAY);
      all.push(...(await mails())[0]);
    }
    assert.deepEqual(subjectsOf(all), [`50 USD is due to you from “Access #${flat.id}”`]);
  });

  it("calls a late renewal a renewal, and a change of plan a change, with the plan's name", async () => {
    const w = await begin();
    const access = await w.open([
      { ...w.plan(10n * USD), name: "Reader" },
      { ...w.plan(25n * USD), name: "Patron" },
    ]);
    const title = `“Access #${access.id}”`;
    await access.join(w.alice);
    await access.order(w.alice, { periods: 1 });
    await mails();

    await w.skip(31n * DAY);
    let [reader, writer] = await mails();
    assert.match(titled(reader, /is renewed/), /Plan: Reader/);
    assert.deepEqual(subjectsOf(writer), []);

    await w.send(
      w.alice,
      changeRole({ ...access.ref, offer: await access.offer(2), amount: 15n * USD }),
    );
    const startTime = (await access.connection(w.alice)).state.end;
    for (const plan of ["Patron", "Reader"]) {
      if (plan === "Reader") await access.join(w.alice, 1, { number: 1, startTime });
      [reader, writer] = await mails();
      assert.deepEqual(
        [subjectsOf(reader), subjectsOf(writer)],
        [[`Your plan in ${title} is changed`], [`A change of plan in ${title}`]],
      );
      assert.match(reader[0].text, new RegExp(`Plan: ${plan}`));
    }
  });

  it("speaks to a guest, a ticket's buyer, a subscriber and their sellers in their own words", async () => {
    const w = await begin();
    const all = [];
    const collect = async () => all.push(...(await mails()).flat());
    const flat = await w.open([w.stay(oneTime({ price: USD }))]);
    await flat.join(w.alice, 1, w.nights(3n * USD));
    await flat.leave(w.alice);
    const party = await w.open([w.ticket(USD)], { settings: { accessibility: "protected" } });
    await w.send(w.alice, requestConnection({ ...party.ref, account: w.alice, role: 1 }));
    await w.registry.by(w.holder).invite(party.id, 1, [w.alice]);
    await party.join(w.alice);
    await party.postpone();
    await collect();
    await w.send(w.holder, cancelEvent({ ...party.ref, roles: [1] }));

    const notes = await w.open([w.plan(USD)]);
    await notes.join(w.alice);
    await notes.order(w.alice, { periods: 1 });
    for (const days of [27n, 2n, 29n]) {
      await w.skip(days * DAY);
      await collect();
    }

    const kinds = new Set(all.map(({ subject }) => subject.replace(/“.*”/, "…")));
    assert.equal(kinds.size, 13, [...kinds].join("\n"));
    for (const { subject, text } of all) assert.doesNotMatch(`${subject} ${text}`, PROTOCOL_WORDS);
  });
});
