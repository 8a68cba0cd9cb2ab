import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { decodeFunctionData, toHex } from "viem";

import * as lib from "@/lib/access";
import { getEntry } from "@/lib/access/entry";
import { findClosable, findEarning } from "@/lib/access/settling";
import { letsIn } from "@/lib/access/stored";
import { decodeMetadata } from "@/lib/metadata/metadata";
import { getCurrency } from "@/lib/money/currency";

import { setUpLibrary } from "./library";
import { DAY, deposit, ETH, HOUR, oneTime, operated, percentFee, refused, stream } from "./setup";

const world = await setUpLibrary();
const { chain, client, contracts, registry, send, mint, holder, alice, bob, agent } = world;
const numbers = (list) => list.map(({ number }) => number);

async function gainOf(account, action) {
  const before = await chain.balance(ETH, account);
  await action();
  return (await chain.balance(ETH, account)) - before;
}

async function withFee(bps) {
  const { address } = await world.rates(percentFee(world.taxman, bps, "additive"));
  return { modules: [{ name: "", module: address, isMutable: true }] };
}

describe("an account's second connection", () => {
  it("is renewed, topped up, settled, changed and left with no effect on its first", async () => {
    const access = await mint(
      [oneTime(), stream(), oneTime({ price: 500n })].map((terms) => ({ terms })),
    );
    const { ref } = access;
    const second = { ...ref, account: alice, number: 1 };
    const read = () => lib.getConnection(client, second);
    const began = chain.now();
    await access.join(alice);
    assert.equal(await read(), undefined);
    await refused(access.join(alice, 2), "AlreadyConnected");
    await access.join(alice, 2, { number: 1 });
    await refused(access.join(alice, 2, { number: 1 }), "AlreadyConnected");

    const topUp = {
      ...ref,
      offer: await access.offer(2),
      connection: await read(),
      amount: 3_000n,
    };
    await send(bob, lib.topUp(topUp));
    assert.equal((await read()).state.end, began + 10n * DAY);

    await chain.skip(2n * DAY);
    const { roles } = await access.read();
    const accounts = await findEarning(client, { ...ref, roles, currency: ETH, now: chain.now() });
    assert.deepEqual(numbers(accounts), [1]);
    const collect = lib.collectEarnings({ ...ref, accounts, currency: ETH, to: holder });
    assert.equal(await gainOf(holder, () => send(holder, collect)), 3_000n + 2_000n);

    const offer = await access.offer(3);
    const change = lib.changeRole({ ...ref, offer, number: 1, minRefund: 8_000n });
    assert.equal(await gainOf(alice, () => send(alice, change)), 8_000n - 500n);
    await send(alice, lib.renew({ ...ref, offer, connection: await read() }));
    assert.equal((await read()).state.end, began + 62n * DAY);

    await send(alice, lib.disconnect(second));
    const holdings = await access.holdings(alice);
    assert.deepEqual(
      holdings.map(({ role, status, state }) => [role, status, state.end - began]),
      [
        [1, "open", 30n * DAY],
        [3, "left", 2n * DAY],
      ],
    );
    assert.deepEqual(
      [await letsIn(client, { ...second, number: 0 }), await letsIn(client, second)],
      [true, false],
    );
  });

  it("takes the next number while the first holds money, and the first once that is due", async () => {
    const access = await mint([{ terms: deposit() }]);
    const free = async () =>
      lib.findFreeNumber({ contracts, holdings: await access.holdings(alice) });
    assert.equal(await free(), 0);
    await access.join(alice);
    await chain.skip(10n * DAY);
    assert.equal(await free(), 1);
    await access.join(alice, 1, { number: 1 });
    assert.equal(await free(), 2);
    await chain.skip(3n * DAY);
    assert.equal(await free(), 0);

    const [, connection] = await access.holdings(alice);
    await send(holder, lib.makeMove({ ...access.ref, connection, move: "giveUp" }));
    assert.equal((await access.holdings(alice))[1].state.held, 0n);
  });

  it("that takes the last seat leaves others nothing to ask for", async () => {
    const access = await mint([{ terms: oneTime(), maxConnections: 1 }]);
    await access.join(alice);
    const settings = { ...(await access.read()).settings, accessibility: "protected" };
    await send(holder, lib.setAccessSettings({ ...access.ref, settings }));
    const request = { contracts, access: await access.read(), offer: await access.offer(1) };
    const entry = await getEntry(client, {
      ...request,
      now: chain.now(),
      account: bob,
      holdings: [],
    });
    assert.equal(entry.obstacle, "full");
  });

  it("gives up its seat to a newcomer once it has lapsed", async () => {
    const roles = [{ terms: oneTime() }, { terms: oneTime({ duration: DAY }), maxConnections: 1 }];
    const access = await mint(roles);
    await access.join(alice);
    await access.join(alice, 2, { number: 1 });
    await chain.skip(DAY);
    const now = chain.now();
    assert.equal(await lib.findLapsed(client, { ...access.ref, now }), undefined);
    const request = { contracts, access: await access.read(), offer: await access.offer(2), now };
    const { obstacle, vacate } = await getEntry(client, { ...request, account: bob, holdings: [] });
    assert.equal(obstacle, undefined);
    await access.join(bob, 2, { vacate });
    assert.deepEqual(
      (await lib.getRoster(client, access.ref)).map((one) => [one.account, one.number, one.status]),
      [
        [alice, 0, "open"],
        [alice, 1, "expired"],
        [bob, 0, "open"],
      ],
    );
  });

  it("is refused for a registry that has none, and never taken for the first", async () => {
    const access = await mint([{ terms: oneTime() }]);
    const old = { ...access.ref, contracts: { ...contracts, StayCalendar: undefined } };
    const order = { ...old, offer: await access.offer() };
    const member = { ...old, account: alice };
    const maxCost = { currency: ETH, amount: 1n };
    assert.deepEqual(
      [
        lib.join({ ...order, number: 0, quantity: 1 }),
        lib.changeRole({ ...order, minRefund: 1n }),
        lib.leave({ ...member, minRefund: 1n }),
        lib.removeMember({ ...member, maxCost }),
      ].map((call) => decodeFunctionData(call).functionName),
      ["join", "changeRole", "disconnect", "remove"],
    );
    for (const describeCall of [
      () => lib.join({ ...order, number: 1 }),
      () => lib.join({ ...order, quantity: 2 }),
      () => lib.disconnect({ ...member, number: 1 }),
      () => lib.removeMember({ ...member, number: 1, maxCost }),
      () => lib.settleConnections({ ...old, accounts: [{ account: alice, number: 1 }] }),
    ]) {
      assert.throws(describeCall, /first release/);
    }
    for (const number of [-1, 0.5, 32]) {
      assert.throws(() => lib.leave({ ...member, contracts, number }), /is 0 to 31/);
    }
  });
});

describe("a sale's amounts", () => {
  it("are for all its seats", async () => {
    const options = { maxQuantity: 3, maxPerAccount: 4 };
    const access = await mint([stream(), deposit()].map((terms) => ({ terms, options })));
    assert.equal(await gainOf(alice, () => access.join(alice, 1, { quantity: 3 })), -21_000n);
    const order = { number: 1, quantity: 2 };
    assert.equal(await gainOf(alice, () => access.join(alice, 2, order)), -14_000n);
    const holdings = await access.holdings(alice);
    assert.deepEqual(
      holdings.map(({ terms }) => terms),
      [
        stream({ rate: 3_000n, minimum: 21_000n }),
        deposit({ startAmount: 10_000n, deposit: 4_000n }),
      ],
    );

    const { roles } = await access.read();
    assert.equal(lib.findRolesWithRoom(roles, holdings).length, 2);
    await access.join(alice, 1, { number: 2 });
    const [only, ...others] = lib.findRolesWithRoom(roles, await access.holdings(alice));
    assert.deepEqual([only.id, others], [2, []]);
  });

  it("follow a discount, and its renewal pays the listed price with fees that round afresh", async () => {
    const role = { terms: oneTime({ price: 1_005n }), options: { takesCodes: true } };
    const access = await mint([role], await withFee(1_000n));
    const trial = toHex(1, { size: 20 });
    const codes = await chain.load("DiscountCodes", contracts.DiscountCodes);
    const discount = { role: 1, share: 0, sum: 904n, expiresAt: 0, uses: 1 };
    await codes.by(holder).setDiscount(access.ref.accessId, trial, discount);
    assert.equal(await gainOf(alice, () => access.join(alice, 1, { code: trial })), -(101n + 11n));

    const [connection] = await access.holdings(alice);
    assert.equal(connection.terms.price, 101n);
    const renewal = lib.renew({ ...access.ref, offer: await access.offer(), connection });
    assert.equal(await gainOf(alice, () => send(alice, renewal)), -(1_005n + 101n));
  });
});

describe("ending early", () => {
  it("costs the holder no more than was quoted, whatever is mined first", async () => {
    const access = await mint([{ terms: stream({ minimum: 10n }) }], await withFee(1_000n));
    const member = { ...access.ref, account: alice };
    await access.join(alice);
    const quote = await lib.quoteRemoval(client, member);
    assert.deepEqual(quote.maxCost, { currency: ETH, amount: 1n });
    const pocket = { currency: ETH, amount: 900n };
    const removal = lib.removeMember({ ...member, ...quote, pocket });

    const [connection] = await access.holdings(alice);
    const offer = await access.offer();
    await send(alice, lib.topUp({ ...access.ref, offer, connection, amount: 8_990n }));
    await refused(send(holder, removal), "CostAboveLimit", 900n, 1n);
    const again = lib.removeMember({ ...member, ...(await lib.quoteRemoval(client, member)) });
    assert.equal(await gainOf(holder, () => send(holder, again)), -900n);
  });

  it("lets a stream's member out, however late that is mined", async () => {
    const access = await mint([{ terms: stream({ rate: 2_400n }) }]);
    const member = { ...access.ref, account: alice };
    await access.join(alice);
    const call = lib.leave({ ...member, ...(await lib.quoteLeaving(client, member)) });
    await chain.skip(2n * HOUR);
    assert.equal(await gainOf(alice, () => send(alice, call)), 6_800n);
  });

  it("does not take a ticket's next, lower refund unasked", async () => {
    const startsAt = Number(chain.now() + DAY) + 60;
    const options = {
      maxQuantity: 2,
      date: { startsAt, endsAt: startsAt + 3_600, salesCloseAt: startsAt },
      refunds: [{ notice: Number(DAY), share: 10_000 }],
    };
    const access = await mint([{ terms: oneTime({ duration: HOUR }), options }]);
    const member = { ...access.ref, account: alice };
    await access.join(alice, 1, { quantity: 2 });
    const call = lib.leave({ ...member, ...(await lib.quoteLeaving(client, member)) });
    await chain.skip(61n);
    await refused(send(alice, call), "RefundBelowLimit", 0n, 6_000n);
  });
});

describe("what a page says beforehand", () => {
  it("how much more a continuous proof needs, as the registry finds it", async () => {
    const token = await chain.deploy("OddToken", ["USD", 6]);
    await token.by(alice).mint(alice, 120n);
    await token.by(alice).approve(registry.address, 55n);
    const proof = (minimum) => ({ kind: "erc20Balance", target: token.address, id: 0n, minimum });
    const proofs = { list: [proof(110n), proof(100n), proof(500n)], required: 1, continuous: true };
    const access = await mint([
      { terms: oneTime({ currency: token.address, price: 55n }), proofs },
    ]);
    const found = await lib.getEligibility(client, { ...access.ref, account: alice, role: 1 });
    const payment = { currency: token.address, amount: 55n };
    assert.equal(lib.findProofShortfall(proofs, found, payment), 35n);
    assert.equal(lib.findProofShortfall({ ...proofs, continuous: false }, found, payment), 0n);
    assert.equal(lib.findProofShortfall(proofs, found, { ...payment, currency: ETH }), 0n);

    await token.by(alice).mint(alice, 34n);
    await refused(access.join(alice), "PaymentWouldFailProofs");
    await token.by(alice).mint(alice, 1n);
    await access.join(alice);
  });

  it("that a free invited term needs another invitation", async () => {
    const access = await mint([{ terms: oneTime({ price: 0n }), invitationOnly: true }]);
    const invite = () => send(holder, lib.invite({ ...access.ref, role: 1, accounts: [alice] }));
    await invite();
    await access.join(alice);
    const awaits = async () =>
      lib.awaitsInvitation(contracts, await access.read(), (await access.holdings(alice))[0]);
    assert.equal(await awaits(), true);
    await invite();
    assert.equal(await awaits(), false);
  });

  it("that cover outlasts a payment that was given up, until the deadline", async () => {
    const { id, join, act, leave } = await world.open(operated(agent));
    const ref = { contracts, accessId: id };
    await join(alice);
    await act(alice, alice, "giveUp");
    await leave(alice);
    const holdings = () => lib.getHoldings(client, { ...ref, account: alice });
    const closable = () => findClosable(client, { ...ref, unsettled: 1, now: chain.now() });
    const [{ turn, cover }] = await holdings();
    assert.deepEqual(
      [cover, turn.waitingOn, turn.moves.agent],
      [800n, ["agent"], ["release", "claimForMember", "claimForHolder"]],
    );
    assert.equal(lib.findFreeNumber({ contracts, holdings: await holdings() }), 1);
    assert.deepEqual(await closable(), []);

    await chain.skip(17n * DAY);
    assert.equal(lib.findFreeNumber({ contracts, holdings: await holdings() }), 0);
    await send(bob, lib.settleConnections({ ...ref, accounts: await closable() }));
    assert.equal((await lib.getAccess(client, ref)).unsettled, 0);
  });

  it("what binds a wrapped NFT, under the NFT's own name", async () => {
    const nft = await chain.deploy("PlainNft");
    await nft.by(holder).mint(holder, 1n);
    await nft.by(holder).setTokenURI(1n, lib.encodeAccessUri({ name: "Harbour" }));
    await nft.by(holder).approve(registry.address, 1n);
    const wrap = { collection: nft.address, tokenId: 1n };
    const access = await mint([{ terms: oneTime() }], { wrap });
    await access.join(alice);
    await chain.skip(10n * DAY);
    await access.join(bob);

    const read = await access.read();
    assert.equal(decodeMetadata(read.uri).name, "Harbour");
    assert.deepEqual(await lib.getBinding(client, { contracts, access: read }), {
      until: chain.now() + 30n * DAY,
      fixedUntil: 0n,
      costs: [{ currency: ETH, amount: 2_000n + 3_000n }],
    });
    assert.equal((await getCurrency(client, { address: nft.address })).isNft, true);
  });
});
