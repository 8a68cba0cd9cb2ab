// Two routes to one end must move the same money. Nothing here says how much that is, so these
// hold where the books and the contracts share a mistake.
import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { changeRole, renew, topUp } from "@/lib/access";
import { quotePlanChange } from "@/lib/sales/plans";

import { setUpSales } from "../../sales/setup";
import { createDice } from "../../support/dice";
import { DAY, ETH, HOUR, oneTime, percentFee, stream } from "../setup";

const { chain, client, registry, sell, send, holder, alice, bob, taxman } = await setUpSales();
const SEEDS = [1, 2, 3, 4, 5, 6];

const plan = (price) => ({ terms: oneTime({ price }), options: { plan: true } });
const skipTo = (time) => chain.skip(time - chain.now());

/** Takes each route on an access of its own, and compares what it has moved for everyone. */
async function compare(roles, fees, ...routes) {
  const moved = [];
  for (const route of routes) {
    const access = await sell(roles, { fees });
    await route(access, chain.now());
    const {
      alice: paid = 0n,
      bob: got = 0n,
      bobCredit = 0n,
      aliceCredit = 0n,
      ...others
    } = await access.changes();
    moved.push({ buyers: paid + got + bobCredit + aliceCredit, ...others });
  }
  assert.notDeepEqual(moved[0], { buyers: 0n });
  assert.deepEqual(moved[1], moved[0]);
}

const connectionOf = async (access) => (await access.holdings(alice))[0];

async function upgrade(access, role) {
  const [offer, connection] = [await access.offer(role), await connectionOf(access)];
  const change = { ...access.ref, offer, connection, now: chain.now() };
  const { credit } = await quotePlanChange(client, change);
  await send(alice, changeRole({ ...access.ref, offer, amount: offer.terms.price - credit }));
}

describe("two routes to one end", () => {
  for (const seed of SEEDS) {
    const { below } = createDice(seed);
    const tax = percentFee(taxman, 100n * (1n + below(25)), "additive");
    const share = percentFee(taxman, 1n + below(2_500));
    // Whole hundreds for each day, so that no route has anything to round.
    const daily = () => 3_000n * (1n + below(1_000));

    it(`cost the same to the dearest plan, by way of another or not (seed ${seed})`, async () => {
      const first = daily();
      const second = first + daily();
      const later = below(30) * DAY + below(23 * 3_600);
      const by = (steps) => async (access, start) => {
        await access.join(alice);
        await skipTo(start + later);
        for (const role of steps) await upgrade(access, role);
      };
      const plans = [first, second, second + daily()].map(plan);
      await compare(plans, [tax], by([3]), by([2, 3]));
    });

    it(`leave the same after a removal, with a renewal or without (seed ${seed})`, async () => {
      const later = (1n + below(29)) * DAY;
      const by = (renewals) => async (access, start) => {
        await access.join(alice);
        for (let i = 0; i < renewals; i++)
          await send(
            alice,
            renew({
              ...access.ref,
              connection: await connectionOf(access),
              offer: await access.offer(),
            }),
          );
        await skipTo(start + later);
        await registry.by(holder).remove(access.id, alice, ETH, 0n);
      };
      await compare([{ terms: oneTime({ price: daily() }) }], undefined, by(0), by(2));
    });

    it(`cost the same for a stream, paid at once or in parts (seed ${seed})`, async () => {
      const rate = 1_000n + below(10n ** 12n);
      const parts = [rate * 7n + below(rate), 1n + below(9n * rate), 1n + below(9n * rate)];
      const later = HOUR + below(6n * DAY);
      const by =
        ([first, ...rest]) =>
        async (access, start) => {
          await access.join(alice, 1, { amount: first });
          for (const [i, amount] of rest.entries()) {
            await skipTo(start + (later * BigInt(i + 1)) / 3n);
            await access.settle(alice);
            await send(
              alice,
              topUp({
                ...access.ref,
                connection: await connectionOf(access),
                offer: await access.offer(),
                amount,
              }),
            );
          }
          await skipTo(start + later);
          await access.leave(alice);
        };
      const whole = parts.reduce((total, part) => total + part);
      await compare(
        [{ terms: stream({ rate, minimum: rate }) }],
        [tax, share],
        by([whole]),
        by(parts),
      );
    });

    it(`refund the same for tickets, kept or handed on (seed ${seed})`, async () => {
      const price = daily();
      const refunds = [{ notice: Number(DAY), share: 100 * (1 + Number(below(99))) }];
      const given = 1 + Number(below(3));
      const startsAt = Number(chain.now() + 900n * DAY);
      const date = { startsAt, endsAt: startsAt + Number(HOUR), salesCloseAt: startsAt };
      const options = { maxQuantity: 4, maxPerAccount: 4, transferable: true, date, refunds };
      const by = (quantity) => async (access) => {
        await access.join(alice, 1, { quantity: 4 });
        if (quantity > 0) {
          await access.handOn(alice, bob, { quantity });
          await access.leave(bob);
        }
        await access.leave(alice);
      };
      await compare(
        [{ terms: oneTime({ price: 100n * price, duration: HOUR }), options }],
        [tax],
        by(0),
        by(given),
      );
    });
  }
});
