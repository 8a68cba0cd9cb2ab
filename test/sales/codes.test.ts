import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { concat, toHex } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";

import { mintAccess, setRole } from "@/lib/access";
import { getDiscount, quoteCode, setDiscount, trialKey } from "@/lib/sales/codes";

import { DAY, HOUR, oneTime, PUBLIC, refused } from "../access/setup";
import { setUpSales } from "./setup";

const world = await setUpSales();
const { chain, client, contracts, registry, deployToken, sell, send } = world;
const { holder, alice, bob, carol } = world;
const codes = await chain.load("DiscountCodes", contracts.DiscountCodes);
const options = { takesCodes: true, maxQuantity: 2 };

/** Gives the code as each account sends it. */
async function addCode(access, changes) {
  const key = privateKeyToAccount(generatePrivateKey());
  const discount = { role: 0, share: 2_500, sum: 0n, expiresAt: 0, uses: 2, ...changes };
  await codes.by(holder).setDiscount(access.id, key.address, discount);
  const domain = { name: "Latchkey discounts", version: "1", chainId: 31_337 };
  const Redeem = [
    { name: "accessId", type: "uint256" },
    { name: "account", type: "address" },
  ];
  return async (account) => {
    const signature = await key.signTypedData({
      ...{ domain: { ...domain, verifyingContract: codes.address }, types: { Redeem } },
      ...{ primaryType: "Redeem", message: { accessId: access.id, account } },
    });
    return { code: concat([key.address, signature]) };
  };
}

describe("a code", () => {
  it("takes its share off, once for each account, until it is used up", async () => {
    const access = await sell([{ terms: oneTime(), options }]);
    const codeOf = await addCode(access, { uses: 3 });
    await access.join(alice, 1, { ...(await codeOf(alice)), quantity: 2 });
    await access.leave(alice);
    await refused(access.join(alice, 1, await codeOf(alice)), "CodeAlreadyUsed");
    await access.join(bob, 1, await codeOf(bob));
    await refused(access.join(carol, 1, await codeOf(carol)), "CodeUsedUp");
    assert.deepEqual(await access.changes(), { alice: -4_500n, bob: -2_250n, earnings: 6_750n });
  });

  it("covers one seat for each use, and is quoted so", async () => {
    const access = await sell([{ terms: oneTime(), options: { ...options, maxQuantity: 10 } }]);
    async function buy(account, codeOf, quantity) {
      const order = { ...(await codeOf(account)), quantity };
      const price = 3_000n * BigInt(quantity);
      const off = await quoteCode(client, { ...access.ref, ...order, role: 1, account, price });
      await access.join(account, 1, { ...order, amount: price - off });
    }
    const gift = await addCode(access, { share: 10_000, uses: 1 });
    await buy(alice, gift, 10);
    assert.deepEqual(await access.changes(), { alice: -27_000n, earnings: 27_000n });

    const voucher = await addCode(access, { role: 1, share: 0, sum: 500n, uses: 4 });
    await buy(bob, voucher, 3);
    await buy(carol, voucher, 3);
    assert.deepEqual(await access.changes(), { bob: -7_500n, carol: -8_500n, earnings: 16_000n });
    await refused(access.join(holder, 1, await voucher(holder)), "CodeUsedUp");
  });

  it("for a sum does not work in another currency, and one for a share does", async () => {
    const token = await deployToken();
    const access = await sell([{ terms: oneTime({ price: 10n ** 17n }), options }]);
    const bySum = await addCode(access, { role: 1, share: 0, sum: 5n * 10n ** 15n });
    const byShare = await addCode(access);
    const terms = oneTime({ currency: token.address, price: 100_000_000n });
    await send(holder, setRole({ ...access.ref, role: { id: 1, name: "Pass", terms, options } }));
    await refused(access.join(alice, 1, await bySum(alice)), "UnknownCode");
    await access.join(alice, 1, { ...(await byShare(alice)), amount: 75_000_000n });
    await refused(addCode(access, { role: 2, sum: 1n }), "UnknownRole");
  });

  it("ends for good when the access changes hands, as a trial does", async () => {
    const access = await sell([{ terms: oneTime(), options }]);
    const codeOf = await addCode(access, { share: 10_000 });
    const discount = { role: 1, share: 10_000, sum: 0n, expiresAt: 0, uses: 9 };
    const trial = { ...access.ref, key: trialKey(1) };
    await send(holder, setDiscount({ ...trial, discount }));
    await registry.by(holder).transferFrom(holder, holder, access.id);
    assert.deepEqual(await getDiscount(client, trial), discount);

    for (const [from, to] of [
      [holder, bob],
      [bob, holder],
    ]) {
      await registry.by(from).transferFrom(from, to, access.id);
      await refused(access.join(alice, 1, await codeOf(alice)), "UnknownCode");
      await refused(access.join(alice, 1, { code: trial.key }), "UnknownCode");
      assert.equal(await getDiscount(client, trial), undefined);
    }
    await send(holder, setDiscount({ ...trial, discount }));
    await access.join(alice, 1, { code: trial.key, amount: 0n });
  });

  it("is of no use from someone else's transaction, for another role, or late", async () => {
    const roles = [
      { terms: oneTime(), options },
      { terms: oneTime(), options },
      { terms: oneTime() },
    ];
    const access = await sell(roles);
    const expiresAt = Number(chain.now() + HOUR);
    const order = await (await addCode(access, { role: 1, expiresAt }))(alice);
    await refused(access.join(bob, 1, order), "UnknownCode");
    await refused(access.join(alice, 2, order), "UnknownCode");
    await refused(access.join(alice, 3, order), "TakesNoCode");
    await refused(access.join(alice, 1, { code: "0x01" }), "UnknownCode");
    await chain.skip(HOUR);
    await refused(access.join(alice, 1, order), "CodeExpired");
    assert.deepEqual(await access.changes(), {});
  });

  it("that shrinks before the order is mined costs no more than the order names", async () => {
    const access = await sell([{ terms: oneTime(), options }]);
    const trial = toHex(1, { size: 20 });
    const discount = { role: 1, share: 0, sum: 100n, expiresAt: 0, uses: 9 };
    await refused(codes.by(alice).setDiscount(access.id, trial, discount), "NotHolder");
    await codes.by(holder).setDiscount(access.id, trial, discount);
    await refused(
      access.join(alice, 1, { code: trial, amount: 0n }),
      "PriceAboveLimit",
      2_900n,
      0n,
    );
    const redemption = codes.by(alice).redeem(access.id, 1, bob, 3_000n, trial);
    await refused(redemption, "NotRegistry");
  });
});

describe("a holder's own calendar and discounts", () => {
  async function scripted(roleOptions) {
    const seller = await chain.deploy("ScriptedSeller");
    const theirs = { ...contracts, StayCalendar: seller.address, DiscountCodes: seller.address };
    const access = await sell([{ terms: oneTime() }]);
    const terms = oneTime({ maxAdvance: 30n * DAY });
    const roles = [{ id: 1, name: "Guest", terms, options: roleOptions }];
    await send(holder, mintAccess({ contracts: theirs, uri: "", settings: PUBLIC, roles }));
    const accessId = access.id + 1n;
    const { termsHash } = await registry.read.getOffer(accessId, 1);
    const order = { accessId, number: 0, role: 1, quantity: 1, amount: 3_000n, termsHash };
    const buy = (changes) =>
      registry
        .by(alice, 3_000n)
        .purchase({ ...order, startTime: 0, endTime: 0, vacate: 0n, code: "0x", ...changes });
    return { seller, buy, accessId, changes: access.changes };
  }

  it("can't raise the price, change the times or call back in", async () => {
    const stay = { unit: 86_400, utcOffset: 0, checkIn: 0, checkOut: 0, shortest: 1, longest: 9 };
    const { seller, buy, accessId, changes } = await scripted({ stay });
    const [startTime, endTime] = [Number(chain.now() + DAY), Number(chain.now() + 2n * DAY)];
    const script = (...answer) => seller.by(holder).script(...answer);
    await script(startTime, endTime, 3_001n, "0x");
    await refused(buy({ startTime, endTime }), "PriceAboveLimit");
    for (const times of [
      [startTime + 1, endTime],
      [startTime, endTime - 1],
    ]) {
      await script(...times, 3_000n, "0x");
      await refused(buy({ startTime, endTime }), "OtherTimes");
    }
    await script(startTime, endTime, 10n, registry.data.settle(accessId, [alice]));
    await buy({ startTime, endTime });
    assert.deepEqual([await seller.read.reentered(), await changes()], [false, { alice: -10n }]);
  });

  it("are asked about several seats as about one, unless they say that they count seats", async () => {
    const { seller, buy, changes } = await scripted(options);
    await seller.by(holder).script(0, 0, 4_000n, "0x");
    await buy({ code: "0x01", quantity: 2 });
    assert.deepEqual(await changes(), { alice: -2_000n });
  });

  it("can't take off more than the price", async () => {
    const { seller, buy, changes } = await scripted({ takesCodes: true });
    await seller.by(holder).script(0, 0, 2n ** 255n, "0x");
    await buy({ code: "0x01" });
    assert.deepEqual(await changes(), {});
  });
});
