import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { parseEventLogs } from "viem";

import { renew, retireRole, setRole } from "@/lib/access";
import { readEventDate } from "@/lib/events/form";
import { FieldReader } from "@/lib/forms/fieldReader";
import { moveEvent, moveWholeEvent } from "@/lib/sales/events";

import { DAY, flatFee, HOUR, oneTime, percentFee, refused } from "../access/setup";
import { setUpSales } from "./setup";

const { chain, registry, sell, send, holder, alice, bob, carol, taxman, broker } =
  await setUpSales();
const refunds = [
  { notice: Number(14n * DAY), share: 10_000 },
  { notice: Number(2n * DAY), share: 5_000 },
];

function roleAt(start, duration = 3n * HOUR) {
  const [startsAt, endsAt] = [Number(start), Number(start + duration)];
  const date = { startsAt, endsAt, salesCloseAt: startsAt };
  const options = { maxQuantity: 4, transferable: true, date, refunds };
  return { id: 1, name: "Ticket", terms: oneTime({ price: 1_000n, duration }), options };
}

/** An event in 30 days, with a tax of 10% on top and a royalty of 5% out of the price. */
async function event(fees = [percentFee(taxman, 1_000n, "additive"), percentFee(broker, 500n)]) {
  const start = chain.now() + 30n * DAY;
  const access = await sell([roleAt(start)], { fees });
  return {
    ...access,
    start,
    move: (to, duration) => send(holder, setRole({ ...access.ref, role: roleAt(to, duration) })),
    cancel: (from = holder) => registry.by(from).cancelDates(access.id, [1]),
  };
}

describe("a ticket", () => {
  it("lets in from the start to the end, and its money is held until then", async () => {
    const access = await event();
    const terms = JSON.parse(await registry.read.terms(access.id, 1));
    assert.deepEqual(
      [terms.startsAt, terms.endsAt - terms.startsAt],
      [Number(access.start), 10_800],
    );
    await access.join(alice, 1, { quantity: 4 });
    await chain.skip(30n * DAY - 1n);
    await access.settle(alice);
    assert.deepEqual(
      [await access.admits(alice), await access.changes()],
      [false, { alice: -4_400n }],
    );
    await chain.skip(1n);
    assert.equal(await access.admits(alice), true);
    await refused(access.join(bob), "SalesClosed");
    const [[connection], offer] = [await access.holdings(alice), await access.offer()];
    await refused(send(alice, renew({ ...access.ref, offer, connection })), "NotRenewable");

    await chain.skip(3n * HOUR);
    await access.settle(alice);
    assert.equal(await access.admits(alice), false);
    assert.deepEqual(await access.changes(), {
      ...{ earnings: 3_800n, taxmanCredit: 400n, brokerCredit: 200n },
    });
  });

  it("is refunded by the step that its notice reaches, with the tax on that share", async () => {
    const access = await event();
    for (const account of [alice, bob, carol]) await access.join(account, 1, { quantity: 2 });
    await access.changes();
    await chain.skip(16n * DAY);
    await access.leave(alice);
    assert.deepEqual(await access.changes(), { alice: 2_200n });
    await chain.skip(1n);
    await access.leave(bob);
    assert.deepEqual(await access.changes(), {
      ...{ bob: 1_100n, earnings: 950n, taxmanCredit: 100n, brokerCredit: 50n },
    });
    await chain.skip(12n * DAY);
    await access.leave(carol);
    assert.deepEqual(await access.changes(), {
      ...{ earnings: 1_900n, taxmanCredit: 200n, brokerCredit: 100n },
    });
  });

  it("comes back whole on a removal, at no cost to the holder", async () => {
    const access = await event();
    await access.join(alice);
    await chain.skip(30n * DAY + HOUR);
    await access.remove(alice);
    assert.deepEqual(await access.changes(), { alice: -1_100n, aliceCredit: 1_100n });
  });

  it("takes its refund with it when it is handed on, and a flat fee stays behind", async () => {
    const access = await event([
      percentFee(taxman, 1_000n, "additive"),
      flatFee(broker, 7n, "additive"),
    ]);
    await access.join(alice, 1, { quantity: 4 });
    await access.handOn(alice, bob, { quantity: 1 });
    assert.deepEqual(await access.changes(), { alice: -4_407n });
    await access.leave(bob);
    await access.leave(alice);
    assert.deepEqual(await access.changes(), { alice: 3_307n, bob: 1_100n });
  });
});

describe("an event", () => {
  it("is cancelled in one call, after which every ticket's whole price goes back", async () => {
    const access = await event();
    await access.join(alice, 1, { quantity: 3 });
    await access.join(bob);
    await access.changes();
    await chain.skip(30n * DAY + HOUR);
    await refused(access.cancel(alice), "NotHolder");
    await access.cancel();
    assert.equal(await access.admits(alice), false);
    await refused(access.cancel(), "DateIsOver");
    await refused(access.move(chain.now() + 9n * DAY), "DateIsOver");

    await chain.skip(100n * DAY);
    await access.leave(alice);
    await access.settle(bob);
    assert.deepEqual(await access.changes(), { alice: 3_300n, bobCredit: 1_100n });
    assert.equal(await access.seats(), 0);
  });

  it("keeps the offer of a full refund when it moves back, for tickets that were sold before", async () => {
    const access = await event();
    await access.join(alice);
    await access.move(access.start + 30n * DAY);
    await chain.skip(27n * DAY);
    await access.move(access.start);
    await access.join(bob);
    await access.changes();
    const [[early], [late]] = [await access.holdings(alice), await access.holdings(bob)];
    assert.deepEqual([early.hasMoved, late.hasMoved], [true, undefined]);

    await chain.skip(2n * DAY);
    await access.leave(alice);
    assert.deepEqual(await access.changes(), { alice: 1_100n });
    await access.leave(bob);
    assert.equal((await access.changes()).bob, undefined);
  });

  it("takes its tickets along when it moves, and offers a full refund until it starts", async () => {
    const access = await event();
    await access.join(alice);
    await access.join(bob);
    await access.changes();
    await chain.skip(29n * DAY);
    const soon = chain.now() + HOUR;
    await refused(access.move(soon), "DateMovedTooClose", soon, chain.now() + 2n * DAY);
    await access.move(access.start + DAY);

    await chain.skip(DAY + HOUR);
    assert.equal(await access.admits(bob), false);
    await access.leave(alice);
    assert.deepEqual(await access.changes(), { alice: 1_100n });
    await chain.skip(DAY);
    assert.equal(await access.admits(bob), true);
  });

  it("can't lose its first hours at short notice, and can be put off whole", async () => {
    const access = await event();
    await chain.skip(30n * DAY - 300n);
    const later = access.start + 2n * HOUR;
    await refused(access.move(later, HOUR), "DateMovedTooClose", later, chain.now() + 2n * DAY);
    await refused(access.move(later, 3n * HOUR - 1n), "DateMovedTooClose");
    await access.move(later);
  });

  it("says so in its form, before anything is sent", () => {
    const start = BigInt(Date.UTC(2031, 0, 9, 18) / 1_000);
    const context = { timeZone: "UTC", now: start - 300n, before: roleAt(start).options.date };
    function problemsOf(starts, ends) {
      const reader = new FieldReader();
      const date = readEventDate({ starts, ends, salesClose: "" }, reader, context);
      return reader
        .result(date)
        .problems.map(({ message }) => message)
        .join();
    }
    assert.match(problemsOf("2031-01-09T20:00", "2031-01-09T21:00"), /at least 2 days/);
    assert.equal(problemsOf("2031-01-09T20:00", "2031-01-09T23:00"), "");
    assert.equal(problemsOf("2031-01-11T20:00", "2031-01-11T21:00"), "");
  });

  it("keeps a retired kind of ticket retired when it moves", async () => {
    const access = await event();
    await access.join(alice);
    await send(holder, retireRole({ ...access.ref, role: 1 }));
    const [role] = (await access.read()).roles;
    const { date } = roleAt(access.start + DAY).options;
    // An earlier release's SDK follows the move with a second call.
    const contracts = { ...access.ref.contracts, AccessInvitations: undefined };
    const [move, retireAgain] = moveEvent({ ...access.ref, contracts, role, ...date });
    const { logs } = await send(holder, move);
    await refused(registry.read.getOffer(access.id, 1), "RoleIsRetired");
    assert.equal(parseEventLogs({ abi: registry.abi, logs }).at(-1).eventName, "RoleRetired");
    assert.equal((await access.holdings(alice))[0].state.start, access.start + DAY);

    await send(holder, retireAgain);
    await access.move(access.start + DAY);
    await access.join(bob);
  });

  it("moves all its kinds of ticket in one transaction, or none", async () => {
    const start = chain.now() + 30n * DAY;
    const access = await sell([1, 2, 3].map((id) => ({ ...roleAt(start), id })));
    await send(holder, retireRole({ ...access.ref, role: 2 }));
    const { roles } = await access.read();
    const moveTo = (to) => moveWholeEvent({ ...access.ref, roles, ...roleAt(to).options.date });
    const rolesNow = async () =>
      (await access.read()).roles.map((one) => [BigInt(one.options.date.startsAt), one.isRetired]);

    const [move, ...more] = moveTo(start + DAY);
    const { logs } = await send(holder, move);
    const moved = parseEventLogs({ abi: registry.abi, logs, eventName: "DateMoved" });
    const [startsAt, endsAt] = [Number(start + DAY), Number(start + DAY + 3n * HOUR)];
    assert.deepEqual(
      [more, moved.map(({ args }) => args)],
      [[], [1, 2, 3].map((role) => ({ accessId: access.id, role, startsAt, endsAt }))],
    );
    const after = [false, true, false].map((isRetired) => [start + DAY, isRetired]);
    assert.deepEqual(await rolesNow(), after);

    await registry.by(holder).cancelDates(access.id, [3]);
    await refused(send(holder, moveTo(start + 2n * DAY)[0]), "DateIsOver");
    assert.deepEqual((await rolesNow())[0], after[0]);
  });

  it("passes another access's proof of being connected, behind tickets to 31 other moved events", async () => {
    const first = chain.now() + 10n * DAY;
    const rolesFrom = (start) =>
      Array.from({ length: 32 }, (_, i) => ({
        ...roleAt(start + BigInt(31 - i) * DAY),
        id: i + 1,
      }));
    const access = await sell(rolesFrom(first));
    for (const role of rolesFrom(first + 40n * DAY)) {
      await access.join(alice, role.id, { number: role.id - 1 });
      await send(holder, setRole({ ...access.ref, role }));
    }
    const proof = { kind: "connected", target: registry.address, id: access.id, minimum: 1n };
    const proofs = { list: [proof], required: 0, continuous: false };
    const lounge = await sell([{ terms: oneTime(), proofs }]);
    await chain.skip(10n * DAY);
    await refused(lounge.join(alice), "ProofsFailed");
    await chain.skip(40n * DAY);
    await lounge.join(alice);
  });

  it("can't be cancelled or moved once it has ended", async () => {
    const access = await event();
    await chain.skip(30n * DAY + 3n * HOUR);
    await refused(access.cancel(), "DateIsOver");
    await refused(access.move(chain.now() + 9n * DAY), "DateIsOver");
    const undated = await sell([{ terms: oneTime() }]);
    await refused(registry.by(holder).cancelDates(undated.id, [1]), "HasNoDate");
  });
});
