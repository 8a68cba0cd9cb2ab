import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { DAY, disputes, oneTime, operated, percentFee, stages, stream } from "../access/setup";
import { setUpStates } from "./setup";
import { collectEarnings, invite, makeMove, renew, retireRole, setRole } from "@/lib/access";
import { readTakings } from "@/lib/access/takings";
import { stateOfRow } from "@/lib/connections/rowState";
import { describeEnding, describeNext } from "@/lib/connections/words";
import { countSold } from "@/lib/events/sold";
import { tabulateMembers } from "@/lib/exports/members";
import { cancelEvent, moveWholeEvent } from "@/lib/sales/events";

const w = await setUpStates();
const { chain, client, currency, send, skip, open, holder, alice, bob, agent } = w;
const royalty = { fees: [percentFee(w.taxman, 500n, "deductive")] };
const desk = (rate) => ({ id: 1, name: "Desk", terms: stream({ currency, rate, minimum: 10n }) });
const takingsOf = async ({ ref }) => (await readTakings(client, { ...ref, now: 0n }))[currency];
const exported = async (access) =>
  (await tabulateMembers(client, { ...access.ref, access: await access.read() })).rows[0][3];

describe("a subscription's state", () => {
  it("names the cheaper plan that follows, and offers no more of the old one until that is undone", async () => {
    const access = await open([w.plan(25n), w.plan(10n)]);
    await access.join(alice);
    const { end } = (await access.connection(alice)).state;
    await access.join(alice, 2, { number: 1, startTime: end });

    const { state } = await access.look();
    assert.deepEqual(
      [state.name, state.follower.role, state.next],
      ["followed", 2, { what: "changes", at: end }],
    );
    assert.deepEqual(state.can.member, ["leave"]);
    await access.leave(alice, 1);
    assert.deepEqual((await access.look()).state.can.member, [
      "renew",
      "setOrder",
      "changeRole",
      "leave",
    ]);
  });

  it("renews by itself, is at risk with an empty wallet, and can be saved for three days after its end", async () => {
    const access = await open([w.plan(10n)]);
    await access.join(alice);
    await access.order(alice);
    const end = chain.now() + 30n * DAY;
    const seen = async () => {
      const { name, next, obstacle } = (await access.look()).state;
      return [name, next?.what, next?.at, obstacle];
    };
    await skip(27n * DAY);
    assert.deepEqual(await seen(), ["renewing", "renews", end - DAY, undefined]);

    const all = await chain.balance(currency, alice);
    await w.token.by(alice).transfer(bob, all);
    assert.deepEqual(await seen(), ["atRisk", "ends", end, "balance"]);
    await skip(4n * DAY);
    assert.deepEqual(await seen(), ["unpaid", "lastTry", end + 3n * DAY, "balance"]);
    await skip(2n * DAY);
    assert.deepEqual(await seen(), ["expired", undefined, undefined, undefined]);
    await w.token.by(bob).transfer(alice, all);
  });

  it("offers no renewal of a free role that needs an invitation, and says why an order would fail", async () => {
    const access = await open([{ ...w.plan(0n), invitationOnly: true }]);
    await send(holder, invite({ ...access.ref, role: 1, accounts: [alice] }));
    await access.join(alice);
    assert.deepEqual((await access.look()).state.can.member, ["leave"]);
    await access.order(alice);
    assert.equal((await access.look()).state.obstacle, "invitation");
  });
});

describe("a stream's state", () => {
  it("has no top-up once its role is retired", async () => {
    const access = await open([desk(10n)]);
    await access.join(alice);
    assert.deepEqual((await access.look()).state.can.anyone, ["topUp"]);
    await send(holder, retireRole({ ...access.ref, role: 1 }));
    assert.deepEqual((await access.look()).state.can.member, ["leave", "giveUp"]);
  });

  it("runs on with both balances after new terms", async () => {
    const access = await open([desk(1n)]);
    await access.join(alice, 1, { amount: 30n });
    await skip(10n * DAY);
    await send(holder, setRole({ ...access.ref, role: desk(2n) }));
    const [offer, connection] = [await access.offer(), await access.connection(alice)];
    await send(alice, renew({ ...access.ref, offer, connection, amount: 10n }));

    const { state, view, sceneOf, connection: after } = await access.look();
    const { flow, timeline } = view.standing(after.terms, sceneOf("member"));
    assert.deepEqual(
      [state.name, timeline[0].title, flow.map(({ label, amount }) => `${label} ${amount}`)],
      ["active", "Started", ["Used so far 10", "Balance left 30"]],
    );
  });
});

describe("a booking's state", () => {
  it("says that an event moved and until when it refunds, and then that it is cancelled", async () => {
    const access = await open([w.ticket(20n)]);
    await access.join(alice);
    await access.postpone();
    const moved = (await access.look()).state;
    assert.equal(describeNext(moved, chain.now()), "the offer of a refund ends in 10 days");

    await send(holder, cancelEvent({ ...access.ref, roles: [1] }));
    const { state, words } = await access.look();
    assert.deepEqual(
      [
        state.name,
        describeEnding(state, words),
        state.next,
        state.sums.ready.member,
        state.can.member,
      ],
      ["eventCancelled", "A refund is due.", undefined, 20n, ["settle"]],
    );
    assert.equal(await exported(access), "eventCancelled");
  });

  it("moves two kinds of ticket in one transaction, so that no prompt is left to decline", async () => {
    const access = await open([w.ticket(20n), w.ticket(50n)]);
    const { roles } = await access.read();
    const startsAt = Number(chain.now() + 20n * DAY);
    const [call] = moveWholeEvent({ ...access.ref, roles, startsAt, endsAt: startsAt + 3_600 });
    await send(holder, call);
    const starts = (await access.read()).roles.map(({ options }) => options.date.startsAt);
    assert.deepEqual(starts, [startsAt, startsAt]);
  });

  it("counts an event's tickets as sold after they are paid out", async () => {
    const access = await open([w.ticket(20n)]);
    await access.join(alice, 1, { quantity: 5 });
    await access.join(bob);
    await access.leave(bob);
    await skip(10n * DAY);
    await access.settle(alice);
    assert.deepEqual([await access.seats(), await countSold(client, access.ref)], [0, { 1: 5 }]);
  });

  it("holds a stay's price, has it ready after fees once it is finished, and pays that", async () => {
    const access = await open([w.stay(oneTime({ price: 100n }))], royalty);
    await access.join(alice, 1, w.nights(300n));
    assert.deepEqual(await takingsOf(access), { held: 285n, ready: 0n, due: [] });

    await skip(40n * DAY);
    const { held, ready, due } = await takingsOf(access);
    assert.deepEqual(
      [(await access.look()).state.name, await exported(access), held, ready],
      ["finished", "finished", 0n, 285n],
    );
    const before = await chain.balance(currency, holder);
    await send(holder, collectEarnings({ ...access.ref, accounts: due, currency, to: holder }));
    assert.equal((await chain.balance(currency, holder)) - before, 285n);
  });
});

describe("sums under a royalty of 5%", () => {
  async function outcomeOf(access, party, move, amount) {
    const { view, connection, sceneOf } = await access.look();
    const [{ input }] = view.options(connection.terms, move, sceneOf(party));
    return input.outcome(amount).map((part) => `${part.label} ${part.amount}`);
  }

  it("show 270 of an operator's release of 300", async () => {
    const access = await open([{ terms: operated(agent, { currency, price: 300n }) }], royalty);
    await access.join(alice);
    assert.deepEqual(await outcomeOf(access, "agent", "release", 300n), [
      ...["To the holder 270", "Fees 15", "Your commission 15", "Still held 0"],
    ]);
  });

  it("show 95 of a split's 100", async () => {
    const terms = stages({ currency, amounts: [200n], disputes: disputes() });
    const access = await open([{ terms }], royalty);
    await access.join(alice);
    for (const [party, move] of [
      [holder, "deliver"],
      [alice, "dispute"],
    ])
      await send(
        party,
        makeMove({ ...access.ref, connection: await access.connection(alice), move }),
      );
    assert.deepEqual(await outcomeOf(access, "holder", "offer", 100n), [
      "To the client 100",
      "To you 95",
      "Fees 5",
    ]);
  });

  it("show 14.25 of a stream's 15", async () => {
    const access = await open([desk(100n)], royalty);
    await access.join(alice, 1, { amount: 3_000n });
    await skip(15n * DAY);
    const { flowed, perDay } = (await takingsOf(access)).streams;
    assert.deepEqual([flowed, perDay], [1_425n, 95n]);
  });
});

describe("an earlier sale's row", () => {
  it("has ended, though its number's next sale has a standing order", () => {
    const row = {
      status: "expired",
      phase: "done",
      start: "0",
      end: "100",
      held: "0",
      opensAt: "0",
      deadline: null,
      hasOrder: true,
    };
    const nameOf = (isReplaced) => stateOfRow({ ...row, isReplaced }, 200n).name;
    assert.deepEqual([nameOf(false), nameOf(true)], ["unpaid", "expired"]);
  });
});
