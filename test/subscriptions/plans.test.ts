import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { concat } from "viem";

import { changeRole, quoteRemoval, removeMember, renew } from "@/lib/access";
import { deriveCodeKey, setDiscount, signCode, trialKey } from "@/lib/sales/codes";
import { quotePlanChange } from "@/lib/sales/plans";
import { quoteDiscounts } from "@/lib/sales/quoteDiscounts";

import { DAY, HOUR, oneTime, percentFee, refused } from "../access/setup";
import { refusedSaying } from "../sales/setup";
import { setUpSubscriptions } from "./setup";

const { chain, client, token, plan, open, rates, send, skip, holder, alice, bob, taxman } =
  await setUpSubscriptions();

async function onPlan(roles, more?) {
  const access = await open(roles, more);
  await access.join(alice);
  await access.changes();
  const quote = async (role) =>
    quotePlanChange(client, {
      ...access.ref,
      connection: await access.connection(alice),
      offer: await access.offer(role),
      now: chain.now(),
    });
  const switchTo = async (role, amount) =>
    send(alice, changeRole({ ...access.ref, offer: await access.offer(role), amount }));
  const renewNow = async () =>
    send(
      alice,
      renew({
        ...access.ref,
        offer: await access.offer(),
        connection: await access.connection(alice),
      }),
    );
  return { ...access, quote, switchTo, renewNow };
}

describe("a dearer plan", () => {
  it("costs the difference on the first day, and lasts a whole period", async () => {
    const access = await onPlan([plan(100n), plan(150n)]);
    await skip(23n * HOUR);
    assert.deepEqual(await access.quote(2), { credit: 100n });
    await refused(access.switchTo(2, 49n), "PriceAboveLimit", 50n, 49n);
    await access.switchTo(2, 50n);
    assert.deepEqual(await access.changes(), { alice: -50n, earnings: 50n });
    assert.equal((await access.connection(alice)).state.end, chain.now() + 30n * DAY);
  });

  it("counts the days that are left, and bears fees only on what is paid", async () => {
    const access = await onPlan([plan(3_000n), plan(6_000n), plan(9_000n)], {
      fees: [percentFee(taxman, 1_000n, "additive")],
    });
    await skip(10n * DAY + HOUR);
    await access.switchTo(2, 4_000n);
    assert.deepEqual(await access.changes(), {
      alice: -4_400n,
      earnings: 4_000n,
      taxmanCredit: 400n,
    });
    // The whole of the second plan counts, though only a part was paid for it.
    await access.switchTo(3, 3_000n);
    assert.equal((await access.changes()).alice, -3_300n);
  });

  it("is refunded at its whole price if the holder removes the member", async () => {
    const access = await onPlan([plan(100n), plan(150n)]);
    await access.switchTo(2, 50n);
    await access.changes();
    await send(
      holder,
      removeMember({
        ...access.ref,
        account: alice,
        maxCost: { currency: token.address, amount: 150n },
      }),
    );
    assert.deepEqual(await access.changes(), { aliceCredit: 150n, earnings: -150n });
  });

  describe("with 10% on top", () => {
    const tax = percentFee(taxman, 1_000n, "additive");
    async function refundOf(access) {
      const member = { ...access.ref, account: alice };
      await access.changes();
      await send(holder, removeMember({ ...member, ...(await quoteRemoval(client, member)) }));
      return (await access.changes()).aliceCredit;
    }

    it("returns the fees of both payments on a removal", async () => {
      const access = await onPlan([plan(100n), plan(150n)], { fees: [tax] });
      await access.switchTo(2, 50n);
      assert.equal(await refundOf(access), 165n);
    });

    it("returns what buying it outright does, by any route and at any time", async () => {
      const plans = [plan(3_000n), plan(6_000n), plan(9_000n)];
      for (const [days, refund] of [
        [0n, 9_900n],
        [20n, 3_300n],
      ]) {
        const stepwise = await onPlan(plans, { fees: [tax] });
        await skip(10n * DAY);
        await stepwise.switchTo(2, 4_000n);
        await stepwise.switchTo(3, 3_000n);
        const outright = await onPlan(plans.slice(2), { fees: [tax] });
        await skip(days * DAY);
        assert.deepEqual([await refundOf(stepwise), await refundOf(outright)], [refund, refund]);
      }
    });

    it("returns the old plan's fees when the new one has none", async () => {
      const fees = await rates(tax);
      const modules = [{ name: "", module: fees.address, isMutable: true }];
      const access = await onPlan([plan(100n), plan(150n)], { modules });
      await fees.set();
      await access.switchTo(2, 50n);
      assert.equal(await refundOf(access), 160n);
    });
  });

  it("is refused while the unused time is worth more, so that none is lost", async () => {
    const access = await onPlan([plan(100n), plan(150n)]);
    await access.renewNow();
    await refusedSaying(access.switchTo(2, 150n), "CreditAbovePrice", /lose none/);
  });

  it("counts a trial's unused time at the trial's price", async () => {
    const access = await open([plan(3_000n), plan(9_000n)]);
    const discount = { role: 1, share: 5_000, sum: 0n, expiresAt: 0, uses: 9 };
    await send(holder, setDiscount({ ...access.ref, key: trialKey(1), discount }));
    await access.join(alice, 1, { code: trialKey(1) });
    await skip(20n * DAY);
    await send(
      alice,
      renew({
        ...access.ref,
        offer: await access.offer(),
        connection: await access.connection(alice),
      }),
    );
    await access.changes();
    await send(alice, changeRole({ ...access.ref, offer: await access.offer(2) }));
    assert.equal((await access.changes()).alice, -(9_000n - 3_000n - 500n));
  });
});

describe("any other change", () => {
  it("to a cheaper or equal plan is quoted from the end of the paid time", async () => {
    const access = await onPlan([plan(100n), plan(100n), plan(50n)]);
    const later = { credit: 0n, startTime: chain.now() + 30n * DAY };
    assert.deepEqual([await access.quote(2), await access.quote(3)], [later, later]);
    await access.join(alice, 3, { number: 1, startTime: later.startTime });
    await skip(30n * DAY);
    assert.equal(await access.admits(alice), true);
  });

  it("starts later only at the end of a live plan of the account's own", async () => {
    const pass = { terms: plan(100n).terms };
    const access = await onPlan([plan(100n), plan(0n, { maxAdvance: 1_095n * DAY }), pass]);
    const end = chain.now() + 30n * DAY;
    const book = (account, startTime, number = 1) => access.join(account, 2, { startTime, number });
    await refusedSaying(book(bob, chain.now() + 1_094n * DAY, 0), "NoPlanToFollow", /starts now/);
    await access.join(bob, 3);
    await refused(book(bob, end), "NoPlanToFollow");
    for (const time of [end - 1n, end + 1n]) await refused(book(alice, time), "NoPlanToFollow");
    const offer = await access.offer(2);
    const instead = changeRole({ ...access.ref, offer, startTime: end });
    await refused(send(alice, instead), "NoPlanToFollow");
    await book(alice, end);
  });

  it("between roles that are not both plans earns no credit, as released", async () => {
    const access = await onPlan([
      plan(100n),
      { terms: oneTime({ currency: token.address, price: 150n }) },
    ]);
    assert.equal(await access.quote(2), undefined);
    await access.switchTo(2, 150n);
    assert.equal((await access.changes()).alice, -150n);
  });

  it("can't make a plan of terms with no period", async () => {
    await refused(open([plan(100n, { duration: 0n })]), "InvalidOptions", "plan");
  });
});

describe("a trial with a code", async () => {
  const access = await open([plan(1_000n)]);
  const key = await deriveCodeKey({ ...access.ref, code: "Spring-27" });
  const discount = { role: 1, sum: 0n, expiresAt: 0, uses: 9 };
  await send(
    holder,
    setDiscount({ ...access.ref, key: trialKey(1), discount: { ...discount, share: 5_000 } }),
  );
  await send(
    holder,
    setDiscount({ ...access.ref, key: key.address, discount: { ...discount, share: 2_000 } }),
  );
  const question = {
    ...access.ref,
    role: 1,
    price: 1_000n,
    chainId: 31_337,
    takesTrial: true,
    key,
  };

  it("reads a code however it is typed, and only for its own access", async () => {
    assert.equal((await deriveCodeKey({ ...access.ref, code: " spring 27" })).address, key.address);
    assert.notEqual(
      (await deriveCodeKey({ ...access.ref, accessId: 999n, code: "Spring-27" })).address,
      key.address,
    );
  });

  it("takes the code off what the trial leaves, and uses both up", async () => {
    const { code, trialOff, codeOff } = await quoteDiscounts(client, {
      ...question,
      account: alice,
    });
    assert.deepEqual([trialOff, codeOff], [500n, 100n]);
    await access.changes();
    await access.join(alice, 1, { code });
    assert.deepEqual(await access.changes(), { alice: -400n, earnings: 400n });
    const again = await quoteDiscounts(client, { ...question, account: alice });
    assert.deepEqual([again.code, again.trialOff], [undefined, 0n]);
    assert.match(again.refusal, /used that code or trial already/);
  });

  it("can't take a trial twice in one order, or someone else's code after it", async () => {
    const lifted = await signCode(key, { ...question, account: alice });
    for (const second of [trialKey(1), lifted]) {
      await refused(access.join(bob, 1, { code: concat([trialKey(1), second]) }), "UnknownCode");
    }
  });
});
