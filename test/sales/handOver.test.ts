import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";

import { invite, quoteRemoval, removeMember } from "@/lib/access";
import { cancelSignature } from "@/lib/relay/relayCall";
import { claimHandOver } from "@/lib/sales/handOver";

import { DAY, HOUR, oneTime, refused } from "../access/setup";
import { refusedSaying, setUpSales } from "./setup";

const world = await setUpSales();
const { chain, client, contracts, sell, send, holder, alice, bob, carol } = world;
const options = { maxQuantity: 4, transferable: true };
const seatsOf = async (access, account) =>
  (await access.holdings(account)).map(({ status, quantity }) => [status, quantity]);

/** Alice has four seats, and `changes` starts after she paid. */
async function sold(role = {}, more = {}) {
  const access = await sell([{ terms: oneTime(), options, ...role }], more);
  await access.join(alice, 1, { quantity: 4 });
  await access.changes();
  return access;
}

describe("handing on", () => {
  it("moves some seats or all, with their time and their share of a refund", async () => {
    const access = await sold({ maxConnections: 4 });
    const end = chain.now() + 30n * DAY;
    await chain.skip(10n * DAY);
    await access.handOn(alice, bob, { quantity: 1 });
    assert.deepEqual(await seatsOf(access, alice), [["open", 3]]);
    await access.handOn(alice, carol);
    const admitted = await Promise.all([alice, bob, carol].map(access.admits));
    assert.deepEqual([admitted, await access.seats()], [[false, true, true], 4]);
    assert.equal((await access.holdings(carol))[0].state.end, end);
    assert.deepEqual(await access.changes(), {});

    const member = { ...access.ref, account: carol };
    await send(holder, removeMember({ ...member, ...(await quoteRemoval(client, member)) }));
    assert.deepEqual(await access.changes(), { earnings: -6_000n, carolCredit: 6_000n });
    assert.equal(await access.seats(), 1);
  });

  it("needs terms that allow it, and seats that are still there", async () => {
    const fixed = await sold({ options: { maxQuantity: 4 } });
    await refusedSaying(fixed.handOn(alice, bob), "NotTransferable", /don't allow handing/);

    const access = await sold();
    await refused(access.handOn(alice, bob, { quantity: 0 }), "NoQuantity");
    await refused(access.handOn(alice, bob, { quantity: 5 }), "HandOverIsStale");
    const offer = await access.offerSeats(alice, bob, { quantity: 1 });
    await access.leave(alice);
    await refused(access.accept(bob, offer), "HandOverIsStale");
    await access.join(alice, 1, { quantity: 4 });
    await refusedSaying(access.accept(bob, offer), "HandOverIsStale", /no longer has/);
  });

  it("keeps an offer stale when its seats go elsewhere and come back, and takes a new one", async () => {
    const access = await sold();
    const offers = [];
    for (let round = 0; round < 2; round++) {
      offers.push(await access.offerSeats(alice, bob));
      await access.handOn(alice, carol);
      await access.handOn(carol, alice);
      for (const offer of offers) await refused(access.accept(bob, offer), "HandOverIsStale");
    }
    await access.handOn(alice, bob);
    assert.deepEqual(await seatsOf(access, bob), [["open", 4]]);
  });

  it("keeps it stale across another purchase, whose own offers need no round", async () => {
    const access = await sold();
    const offer = await access.offerSeats(alice, bob, { quantity: 1 });
    await access.handOn(alice, carol);
    await access.join(alice);
    await access.leave(alice);
    await access.handOn(carol, alice);
    await refused(access.accept(bob, offer), "HandOverIsStale");

    await access.leave(alice);
    await access.join(alice);
    assert.equal(await world.registry.read.handOverRound(access.id, BigInt(alice)), 0n);
  });

  it("is refused to someone who fails an entry check, and moves nothing", async () => {
    const token = await world.deployToken();
    await token.by(carol).transfer(alice, await token.read.balanceOf(carol));
    const proof = { kind: "erc20Balance", target: token.address, id: 0n, minimum: 1n };
    const blockList = await world.addressList(false, [bob]);
    const access = await sold(
      { proofs: { list: [proof], required: 0, continuous: false } },
      { modules: [{ name: "", module: blockList.address, isMutable: true }] },
    );
    await refusedSaying(access.handOn(alice, carol), "ProofsFailed", /\w/);
    await refusedSaying(access.handOn(alice, bob), "RefusedByModule", /\w/);
    await access.join(holder, 1, { quantity: 1 });
    const offer = await access.offerSeats(alice, holder);
    await refusedSaying(access.accept(holder, offer, 1), "AccountLimitReached", /at most 4/);
    await refused(access.accept(holder, offer, 0), "AlreadyConnected");
    assert.deepEqual(await seatsOf(access, alice), [["open", 4]]);
  });

  it("needs an invitation where joining does", async () => {
    const access = await sell([{ terms: oneTime(), options, invitationOnly: true }]);
    const inviting = (account) =>
      send(holder, invite({ ...access.ref, role: 1, accounts: [account] }));
    await inviting(alice);
    await access.join(alice);
    const offer = await access.offerSeats(alice, bob);
    await refusedSaying(access.accept(bob, offer), "NotInvited", /approval/);
    await inviting(bob);
    await access.accept(bob, offer);
    await refused(access.handOn(bob, alice), "NotInvited");
  });

  it("works once, for its receiver, until its deadline or its cancellation", async () => {
    const access = await sold();
    const offer = (changes) => access.offerSeats(alice, bob, { quantity: 1, ...changes });
    const [used, cancelled] = [await offer(), await offer()];
    const brief = await offer({ deadline: chain.now() + HOUR });
    await refusedSaying(access.accept(carol, used), "NotTheReceiver", /another account/);
    const greedy = { ...used, message: { ...used.message, quantity: 4 } };
    await refused(access.accept(bob, greedy), "InvalidSignature", alice);
    await access.accept(bob, used);
    await refused(access.accept(bob, used, 1), "SignatureUsed");
    await send(alice, cancelSignature({ contracts, nonce: cancelled.message.nonce }));
    await refused(access.accept(bob, cancelled, 1), "SignatureCancelled");
    await chain.skip(HOUR + 1n);
    await refused(access.accept(bob, brief, 1), "SignatureExpired");
    assert.deepEqual(await seatsOf(access, alice), [["open", 3]]);
  });

  it("to a key can't be taken by someone who sees the claim", async () => {
    const access = await sold();
    const key = privateKeyToAccount(generatePrivateKey());
    const handOver = await access.offerSeats(alice, key.address, { quantity: 1 });
    const claimed = await claimHandOver(key, { contracts, handOver, receiver: bob });
    await refused(access.accept(carol, claimed), "NotTheReceiver", carol);
    await access.accept(bob, claimed);
    assert.deepEqual(await seatsOf(access, bob), [["open", 1]]);
  });
});
