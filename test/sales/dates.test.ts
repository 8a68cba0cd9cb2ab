import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { renew, setRole } from "@/lib/access";

import { DAY, flatFee, HOUR, oneTime, percentFee, refused } from "../access/setup";
import { setUpSales } from "./setup";

const { chain, registry, sell, send, holder, alice, bob, carol, taxman, broker } =
  await setUpSales();
const refunds = [
  { notice: Number(14n * DAY), share: 10_000 },
  { notice: Number(2n * DAY), share: 5_000 },
];

function roleAt(start) {
  const [startsAt, endsAt] = [Number(start), Number(start + 3n * HOUR)];
  const date = { startsAt, endsAt, salesCloseAt: startsAt };
  const options = { maxQuantity: 4, transferable: true, date, refunds };
  return { id: 1, name: "Ticket", terms: oneTime({ price: 1_000n, duration: 3n * HOUR }), options };
}

/** An event in 30 days, with a tax of 10% on top and a royalty of 5% out of the price. */
async function event(fees = [percentFee(taxman, 1_000n, "additive"), percentFee(broker, 500n)]) {
  const start = chain.now() + 30n * DAY;
  const access = await sell([roleAt(start)], { fees });
  return {
    ...access,
    start,
    move: (to) => send(holder, setRole({ ...access.ref, role: roleAt(to) })),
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

  it("can't be cancelled or moved once it has ended", async () => {
    const access = await event();
    await chain.skip(30n * DAY + 3n * HOUR);
    await refused(access.cancel(), "DateIsOver");
    await refused(access.move(chain.now() + 9n * DAY), "DateIsOver");
    const undated = await sell([{ terms: oneTime() }]);
    await refused(registry.by(holder).cancelDates(undated.id, [1]), "HasNoDate");
  });
});
