import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";

import { changeRole, collectEarnings } from "@/lib/access";
import { setSeasons } from "@/lib/sales/calendar";
import { deriveCodeKey, setDiscount, signCode } from "@/lib/sales/codes";
import { moveEvent } from "@/lib/sales/events";

import { DAY, deposit, ETH, HOUR, oneTime } from "../access/setup";
import { setUpSubscriptions } from "../subscriptions/setup";
import { dateOf } from "../support/selling";
import { pick, startIndexer } from "./indexer";

describe("what the indexer tells of sales", () => {
  let w, indexer;
  before(async () => (indexer = await startIndexer((w = await setUpSubscriptions()))));
  after(() => indexer?.close());

  const listOf = (access, what) => indexer.list(`accesses/${access.id}/${what}`);
  const lastLines = async (access) =>
    pick(
      (await listOf(access, "activity")).find(({ paid }) => paid !== "0").lines,
      "kind count amount",
    );
  const ticket = (start) => ({
    terms: oneTime({ price: 20n, duration: HOUR }),
    options: { date: dateOf(start, start + HOUR), maxQuantity: 5, takesCodes: true },
  });

  it("has the lines of three tickets with a quarter off", async () => {
    const access = await w.open([ticket(w.chain.now() + 9n * DAY)]);
    const key = await deriveCodeKey({ ...access.ref, code: "quarter" });
    const discount = { role: 0, share: 2_500, sum: 0n, expiresAt: 0, uses: 9 };
    await w.send(w.holder, setDiscount({ ...access.ref, key: key.address, discount }));
    const code = await signCode(key, { ...access.ref, chainId: 31_337, account: w.alice });
    await access.join(w.alice, 1, { quantity: 3, amount: 45n, code });
    assert.deepEqual(await lastLines(access), [
      ["item", 3, "60"],
      ["discount", 1, "-15"],
    ]);
  });

  it("has the lines of an upgrade", async () => {
    const access = await w.open([w.plan(12n), w.plan(20n)]);
    await access.join(w.alice);
    await w.skip(10n * DAY);
    await w.send(w.alice, changeRole({ ...access.ref, offer: await access.offer(2), amount: 12n }));
    assert.deepEqual(await lastLines(access), [
      ["item", 1, "20"],
      ["credit", 1, "-8"],
    ]);
  });

  it("has a stay's nights at the prices of its day, its sum as due, and then as withdrawn", async () => {
    const stay = {
      unit: 86_400,
      utcOffset: 0,
      checkIn: 54_000,
      checkOut: 39_600,
      shortest: 1,
      longest: 9,
    };
    const terms = deposit({
      startAmount: 100n,
      deposit: 70n,
      duration: DAY,
      maxAdvance: 99n * DAY,
    });
    const access = await w.open([{ terms, options: { stay } }]);
    const night = w.chain.now() / DAY + 5n;
    const price = (sum) => {
      const seasons = [{ span: { first: Number(night) + 2, count: 9 }, price: sum }];
      return w.send(w.holder, setSeasons({ ...access.ref, role: 1, seasons }));
    };
    await price(150n);
    const times = { startTime: night * DAY + 15n * HOUR, endTime: (night + 3n) * DAY + 11n * HOUR };
    await access.join(w.alice, 1, { ...times, amount: 350n });
    await price(900n);
    assert.deepEqual(await lastLines(access), [
      ["item", 2, "200"],
      ["item", 1, "150"],
      ["deposit", 1, "70"],
    ]);

    const isDue = async () =>
      (await indexer.get(`accounts/${w.holder}/balances`)).due.some(
        ({ accessId }) => accessId === `${access.id}`,
      );
    assert.equal(await isDue(), false);
    await w.skip(40n * DAY);
    assert.equal(await isDue(), true);
    await w.send(
      w.holder,
      collectEarnings({ ...access.ref, accounts: [w.alice], currency: ETH, to: w.holder }),
    );
    assert.equal(await isDue(), false);
    const { withdrawn } = await indexer.get(`accesses/${access.id}/earnings`);
    assert.deepEqual(withdrawn, [{ currency: ETH, amount: "350" }]);
  });

  it("marks the tickets that were sold before their event moved", async () => {
    const start = w.chain.now() + 9n * DAY;
    const access = await w.open([ticket(start)]);
    await access.join(w.alice);
    const move = {
      role: (await access.read()).roles[0],
      ...dateOf(start + DAY, start + DAY + HOUR),
    };
    for (const call of moveEvent({ ...access.ref, ...move })) await w.send(w.holder, call);
    await access.join(w.bob);
    assert.deepEqual(pick(await listOf(access, "connections"), "account hasMoved"), [
      [w.bob, false],
      [w.alice, true],
    ]);
  });

  it("counts people once, and as recurring only what is set to recur", async () => {
    const access = await w.open([w.plan(10n), w.plan(25n), { terms: w.plan(7n).terms }]);
    for (const member of [w.alice, w.bob, w.carol, w.agent]) await access.join(member);
    await access.join(w.holder, 2);
    await access.join(w.carol, 3, { number: 1 });
    await access.order(w.alice);
    const startTime = (await access.connection(w.holder)).state.end;
    await access.join(w.holder, 1, { number: 1, startTime });
    await access.order(w.holder, { number: 1 });

    assert.deepEqual(await indexer.get(`accesses/${access.id}/subscribers`), {
      active: 5,
      renewing: 2,
      recurring: [{ currency: w.token.address.toLowerCase(), amount: "20" }],
    });
    const rows = (await listOf(access, "connections")).filter(
      ({ account }) => account === w.holder,
    );
    assert.deepEqual(pick(rows, "role hasOrder isFollowed"), [
      [1, true, false],
      [2, false, true],
    ]);
  });
});
