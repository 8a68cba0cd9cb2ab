// The main journeys, paid in Circle's USDC. The figures are the examples of docs/models.md.
import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";

import { acceptTerms, depositBond, invite, removeMember, renew, topUp } from "@/lib/access";
import { send } from "@/lib/tx/send";
import { deposit, oneTime, operated, percentFee, stages, stream } from "@/test/access/terms";
import { EVMS } from "@/test/journeys/evms";
import { setUpWorld, usd } from "@/test/journeys/setup";
import { DAY, HOUR } from "@/test/support/chain";

for (const evm of EVMS) {
  describe(`on ${evm}`, () => {
    let world, currency;
    before(async () => ({ currency } = world = await setUpWorld(evm)));
    after(() => world.stop());

    const expectDollars = async (people, dollars) =>
      assert.deepEqual(await Promise.all(people.map(world.balanceOf)), dollars.map(usd));
    const desk = (rate = 10, period = DAY) =>
      stream({ currency, rate: usd(rate), period, minimum: usd(50) });

    it("a stream is created, joined, checked, topped up, stopped and withdrawn", async () => {
      const member = await world.newPerson(100);
      const { holder, ref, ...access } = await world.open(desk());
      assert.equal(await access.isIn(member), false);
      const start = await world.timeOf(await access.join(member));
      assert.equal(await access.isIn(member), true);
      const [offer, connection] = [await access.getOffer(), await access.getConnection(member)];
      await send(member, topUp({ ...ref, offer, connection, amount: usd(20) }));
      await expectDollars([member], [30]);

      await access.leave(world.minedAt(member, start + 3n * DAY + 6n * HOUR));
      assert.equal(await access.isIn(member), false);
      await access.collect();
      await expectDollars([member, holder], [67.5, 32.5]);
    });

    for (const count of [1, 4]) {
      it(`a stream with ${count} of 10% in fees is left 12 s after an estimate in the join's block`, async () => {
        const member = await world.newPerson(50);
        const takers = [];
        while (takers.length < count) takers.push(await world.newPerson());
        const fees = takers.map(({ address }) => percentFee(address, 1_000n, "deductive"));
        const { holder, ...access } = await world.open(desk(1, 1n), { fees });
        const start = await world.timeOf(await access.join(member));
        await access.leave(world.minedAt(member, start + 12n));
        await access.collect();
        await world.withdrawCredit(takers.at(-1));
        await expectDollars([member, holder, takers.at(-1)], [38, 12 - 1.2 * count, 1.2]);
      });
    }

    it("a pass is for the invited, is renewed, and is refunded in part on removal", async () => {
      const member = await world.newPerson(100);
      const terms = oneTime({ currency, price: usd(30) });
      const { holder, ref, ...access } = await world.open(terms, {
        settings: { accessibility: "protected" },
      });
      await assert.rejects(access.join(member), /NotInvited/);
      await send(holder, invite({ ...ref, role: 1, accounts: [member.address] }));
      const start = await world.timeOf(await access.join(member));
      await world.mineAt(start + 25n * DAY);
      const [offer, connection] = [await access.getOffer(), await access.getConnection(member)];
      await send(member, renew({ ...ref, offer, connection }));
      await world.mineAt(start + 39n * DAY);
      assert.equal(await access.isIn(member), true);

      const removal = removeMember({ ...ref, account: member.address });
      await send(world.minedAt(holder, start + 40n * DAY), removal);
      assert.equal(await access.isIn(member), false);
      await world.withdrawCredit(member);
      await access.collect();
      await expectDollars([member, holder], [60, 40]);
    });

    it("a job pays for the stage that was delivered, and refunds the one that was not", async () => {
      const member = await world.newPerson(1_000);
      const terms = stages({ currency, amounts: [200, 600, 400].map(usd) });
      const { holder, ...access } = await world.open(terms);
      await access.join(member);
      await access.move(holder, member, { move: "deliver" });
      const funded = await access.move(member, member, { move: "approve", payment: usd(600) });
      await world.mineAt((await world.timeOf(funded)) + 10n * DAY);
      await access.collect(member);
      await world.withdrawCredit(member);
      await expectDollars([member, holder], [800, 200]);
    });

    it("a stay's deposit is disputed, and split by agreement", async () => {
      const member = await world.newPerson(700);
      const terms = deposit({ currency, startAmount: usd(500), deposit: usd(200) });
      const { holder, ...access } = await world.open(terms);
      await world.mineAt((await world.timeOf(await access.join(member))) + 10n * DAY);
      await access.move(holder, member, { move: "dispute" });
      await access.move(holder, member, { move: "offer", amount: usd(150) });
      await access.move(member, member, { move: "accept", amount: usd(150) });
      await access.collect();
      await expectDollars([member, holder], [150, 550]);
    });

    it("an operator puts up a bond, releases part of a payment and refunds the rest", async () => {
      const [member, operator] = [await world.newPerson(400), await world.newPerson(80)];
      const terms = operated(operator.address, { currency, price: usd(400) });
      const { holder, ref, ...access } = await world.open(terms);
      await send(operator, depositBond({ ...ref, currency, amount: usd(80) }));
      await send(
        operator,
        acceptTerms({ ...ref, offer: await access.getOffer(), coverLimit: usd(80) }),
      );
      await access.join(member);
      await access.move(operator, member, { move: "release", amount: usd(300) });
      await access.move(operator, member, { move: "refund", amount: usd(100) });
      await access.collect();
      for (const person of [member, operator]) await world.withdrawCredit(person);
      await expectDollars([member, holder, operator], [100, 285, 15]);
    });

    it("a member whom USDC has blocked does not hold up the holder's money", async () => {
      const member = await world.newPerson(50);
      const { holder, ref, ...access } = await world.open(desk());
      const start = await world.timeOf(await access.join(member));
      await world.usdc.write("blacklist", [member.address]);
      await send(
        world.minedAt(holder, start + DAY),
        removeMember({ ...ref, account: member.address }),
      );
      await access.collect();
      await world.usdc.write("unBlacklist", [member.address]);
      await world.withdrawCredit(member);
      await expectDollars([member, holder], [40, 10]);
    });
  });
}
