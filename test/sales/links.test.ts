import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { claimTicket, getLinkState, readTicketLink, signTicketLink } from "@/lib/events/link";
import { cancelSignature } from "@/lib/relay/relayCall";

import { DAY, oneTime, refused } from "../access/setup";
import { dateOf } from "../support/selling";
import { setUpSales } from "./setup";

const { chain, client, contracts, sell, send, walletOf, alice, bob, carol } = await setUpSales();

async function setUp() {
  const date = dateOf(chain.now() + 9n * DAY, chain.now() + 10n * DAY);
  const options = { date, maxQuantity: 4, transferable: true };
  const access = await sell([{ terms: oneTime({ duration: DAY }), options }]);
  await access.join(alice, 1, { quantity: 2 });
  const text = await signTicketLink(walletOf(alice), access.ref);
  const read = (given) => readTicketLink(given, { chainId: 31_337, accessId: access.id });
  const link = read(text);
  const claim = async (receiver, from = receiver) =>
    send(from, await claimTicket({ contracts, link, receiver }));
  return {
    access,
    text,
    read,
    link,
    claim,
    state: () => getLinkState(client, { contracts, link }),
  };
}

describe("a ticket's link", () => {
  it("gives one ticket, once, and only to the receiver that a claim names", async () => {
    const { access, claim, state } = await setUp();
    await refused(claim(bob, carol), "NotTheReceiver");
    assert.equal(await state(), "open");
    await claim(bob);
    await assert.rejects(claim(carol));
    const counts = await Promise.all(
      [alice, bob].map(async (one) => (await access.holdings(one))[0].quantity),
    );
    assert.deepEqual(
      [counts, await state(), await access.holdings(carol)],
      [[1, 1], "claimed", []],
    );
  });

  it("gives none once it is taken back", async () => {
    const { link, claim, state } = await setUp();
    await send(alice, cancelSignature({ contracts, nonce: link.handOver.message.nonce }));
    await assert.rejects(claim(bob), { errorName: /Cancelled/ });
    assert.equal(await state(), "withdrawn");
  });

  it("is not read from other text", async () => {
    const { text, read } = await setUp();
    for (const other of ["", "%%%", text.slice(0, 100), "A".repeat(text.length)])
      assert.equal(read(other), undefined);
  });
});
