import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { setRole } from "@/lib/access";

import { DAY, deposit, ETH, HOUR, oneTime, refused } from "../access/setup";
import { setUpSales } from "./setup";

const { chain, contracts, registry, deployToken, sell, send, holder, alice, bob, carol } =
  await setUpSales();
const calendar = await chain.load("StayCalendar", contracts.StayCalendar);

/** Two nights or more at 1,000 each, from 15:00 to 11:00, an hour ahead of UTC. */
const NIGHTS = {
  ...{ unit: 86_400, utcOffset: 3_600, checkIn: 15 * 3_600, checkOut: 11 * 3_600 },
  ...{ shortest: 2, longest: 40 },
};
const ahead = { duration: 2n * DAY, maxAdvance: 365n * DAY };

/** Nights are counted from today. */
async function flat(terms = oneTime({ price: 2_000n, ...ahead }), options = {}) {
  const role = { terms, options: { stay: NIGHTS, maxPerAccount: 9, ...options } };
  const access = await sell([role, role]);
  const today = (chain.now() + HOUR) / DAY;
  const checkIn = (night) => (today + night) * DAY + 14n * HOUR;
  const checkOut = (day) => (today + day) * DAY + 10n * HOUR;
  return {
    ...access,
    checkIn,
    checkOut,
    night: (night) => today + night,
    span: (first, count) => ({ first: Number(today + first), count }),
    book: (account, from, to, { role = 1, ...order } = {}) =>
      access.join(account, role, {
        ...{ startTime: checkIn(from), endTime: checkOut(to), amount: 50_000n, ...order },
      }),
  };
}
const skipTo = (time) => chain.skip(time - chain.now());

describe("a stay", () => {
  it("costs its nights, at their seasons' prices, and never more than the order names", async () => {
    const access = await flat();
    const season = { span: access.span(12n, 30), price: 1_500n };
    await calendar.by(holder).setSeasons(access.id, 1, [season]);
    const order = { amount: 4_999n };
    await refused(access.book(alice, 10n, 14n, order), "PriceAboveLimit", 5_000n, 4_999n);
    await access.book(alice, 10n, 14n);
    assert.deepEqual(await access.changes(), { alice: -5_000n });
  });

  it("never costs a season's price in another currency than that was set in", async () => {
    const token = await deployToken();
    const access = await flat(oneTime({ currency: token.address, price: 200n, ...ahead }));
    const season = { span: access.span(0n, 30), price: 200n };
    await calendar.by(holder).setSeasons(access.id, 1, [season]);
    const [role] = (await access.read()).roles;
    const terms = oneTime({ price: 10_000n, ...ahead });
    await send(holder, setRole({ ...access.ref, role: { ...role, terms } }));

    const paid = async (account, from) => {
      const before = await chain.balance(ETH, account);
      await access.book(account, from, from + 7n);
      return before - (await chain.balance(ETH, account));
    };
    assert.equal(await paid(alice, 3n), 35_000n);
    assert.deepEqual(await calendar.read.getSeasons(access.id, 1), []);
    await calendar.by(holder).setSeasons(access.id, 1, [{ ...season, price: 6_000n }]);
    assert.equal(await paid(bob, 10n), 42_000n);
    await refused(calendar.by(holder).setSeasons(access.id, 3, [season]), "UnknownRole");
  });

  it("lets in from check-in to check-out, also in summer time", async () => {
    const access = await flat();
    const [startTime, endTime] = [access.checkIn(3n), access.checkOut(6n) - HOUR];
    await access.book(alice, 3n, 6n, { endTime });
    const seen = [];
    for (const time of [startTime - 1n, startTime, endTime - 1n, endTime]) {
      await skipTo(time);
      seen.push(await access.admits(alice));
    }
    await access.settle(alice);
    assert.deepEqual(seen, [false, true, true, false]);
    assert.deepEqual(await access.changes(), { alice: -3_000n, earnings: 3_000n });
  });

  it("shares no night with another, in any role, and frees its nights when it ends", async () => {
    const access = await flat();
    await access.book(alice, 10n, 45n);
    const last = access.night(44n);
    await refused(access.book(bob, 44n, 46n, { role: 2 }), "UnitTaken", last);
    await access.book(bob, 45n, 47n, { role: 2 });
    await access.book(bob, 8n, 10n, { number: 1 });
    await access.leave(alice);
    await access.book(alice, 100n, 102n);
    await access.book(carol, 20n, 45n);
    const units = await calendar.read.getUnits(access.id, access.span(18n, 4));
    assert.deepEqual(
      units.map(({ taken }) => taken),
      [0, 0, 1, 1],
    );
  });

  it("takes as many places as its quantity", async () => {
    const access = await flat(undefined, { maxQuantity: 3 });
    await refused(calendar.by(alice).setPlaces(access.id, 3), "NotHolder");
    await calendar.by(holder).setPlaces(access.id, 3);
    await access.book(alice, 5n, 7n, { quantity: 2 });
    await refused(access.book(bob, 6n, 8n, { quantity: 2 }), "UnitTaken", access.night(6n));
    await access.book(bob, 6n, 8n);
    assert.deepEqual(await access.changes(), { alice: -4_000n, bob: -2_000n });
  });

  it("is refused with its cause if it is blocked, too short or long, past, or at odd hours", async () => {
    const access = await flat();
    await calendar.by(holder).setBlocked(access.id, [access.span(20n, 30)], true);
    await refused(access.book(alice, 49n, 51n), "UnitBlocked", access.night(49n));
    await refused(access.book(alice, 5n, 6n), "StayTooShort", 1n, 2n);
    await refused(access.book(alice, 50n, 91n), "StayTooLong", 41n, 40n);
    await refused(access.book(alice, -1n, 2n), "StayInThePast");
    await refused(access.book(alice, 400n, 402n), "StartTooFarAhead");
    const startTime = access.checkIn(5n) - HOUR - 1n;
    await refused(access.book(alice, 5n, 7n, { startTime }), "InvalidStayTimes");
    assert.deepEqual(await access.changes(), {});
    await calendar.by(holder).setBlocked(access.id, [access.span(49n, 1)], false);
    await access.book(alice, 49n, 51n);
  });

  it("gives back the unused nights on a removal, and sends the deposit to review", async () => {
    const access = await flat(deposit({ startAmount: 2_000n, deposit: 700n, ...ahead }));
    await access.book(alice, 3n, 8n);
    await access.book(bob, 20n, 22n);
    await access.changes();
    await access.remove(bob);
    assert.deepEqual(await access.changes(), { bobCredit: 2_700n });
    await skipTo(access.checkOut(5n));
    await access.remove(alice);
    assert.deepEqual(await access.changes(), { aliceCredit: 3_000n, earnings: 2_000n });
    await skipTo(access.checkOut(8n) + 3n * DAY);
    await access.settle(alice);
    assert.deepEqual(await access.changes(), { aliceCredit: 700n });
  });

  it("passes another access's proof of being connected, behind 31 later bookings", async () => {
    const secured = deposit({ startAmount: 2_000n, deposit: 700n, ...ahead });
    const access = await flat(secured, { maxPerAccount: 32 });
    for (let number = 0; number < 32; number++) {
      const first = BigInt(2 * (32 - number));
      await access.book(alice, first, first + 2n, { number });
    }
    const proof = { kind: "connected", target: registry.address, id: access.id, minimum: 1n };
    const proofs = { list: [proof], required: 0, continuous: false };
    const pool = await sell([{ terms: oneTime(), proofs }]);
    await refused(pool.join(alice), "ProofsFailed");
    await skipTo(access.checkIn(2n));
    await pool.join(alice);
  });

  it("is the shortest one for a client that knows only the draft", async () => {
    const access = await flat();
    await registry.by(alice).connect(access.id, alice, 1, access.checkIn(9n) + HOUR);
    const { dueNow } = JSON.parse(await registry.read.terms(access.id, 1));
    await registry.by(alice, BigInt(dueNow)).trust(access.id, alice);
    const [{ state }] = await access.holdings(alice);
    assert.deepEqual([state.start, state.end], [access.checkIn(9n), access.checkOut(11n)]);
    assert.deepEqual(await access.changes(), { alice: -2_000n });
  });

  it("can be whole slots within opening hours", async () => {
    const hours = { unit: 3_600, checkIn: 9 * 3_600, checkOut: 17 * 3_600, shortest: 1 };
    const terms = oneTime({ ...ahead, price: 100n, duration: HOUR });
    const access = await flat(terms, { stay: { ...NIGHTS, ...hours } });
    const at = (hour) => access.night(2n) * DAY + (hour - 1n) * HOUR;
    const book = (account, from, to) =>
      access.join(account, 1, { startTime: at(from), endTime: at(to), amount: 900n });
    await book(alice, 10n, 13n);
    await refused(book(bob, 12n, 14n), "UnitTaken");
    await refused(book(bob, 16n, 19n), "InvalidStayTimes");
    await book(bob, 13n, 14n);
    assert.deepEqual(await access.changes(), { alice: -300n, bob: -100n });
  });
});
