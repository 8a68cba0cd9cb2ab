import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { after, describe, it } from "node:test";

import { expiryOf, findGuest, judgeFromList } from "@/lib/door/offline";
import { decodeTicketPass, encodeTicketPass, formatSeat } from "@/lib/door/ticketPass";
import { closeDatabase } from "@/server/db/database";
import { oneTime } from "@/test/access/terms";
import { DAY, HOUR } from "@/test/support/chain";
import { dateOf, selling } from "@/test/support/selling";
import { getServer } from "@/test/support/server";

const server = await getServer();
const { alice, bob } = server;

describe("a door's own list", () => {
  after(closeDatabase);

  async function setUp() {
    const access = await server.open(oneTime());
    const [shop, now] = [selling(server, access), server.chain.now()];
    await shop.setOptions(
      { id: 1, terms: oneTime({ price: 0n, duration: DAY, maxAdvance: 0n }) },
      { date: dateOf(now + HOUR, now + HOUR + DAY) },
    );
    await shop.buy(alice, 0, 0n, { quantity: 2 });
    await shop.buy(bob, 0, 0n);
    const [holder, at] = [await server.signedIn(server.holder), `access/${access.id}`];
    const fetchList = async () => ({
      ...(await holder.ask("POST", `${at}/door/list`)).body,
      askedAt: 0,
    });
    return { at, shop, holder, fetchList };
  }

  it("knows a pass that is fetched after it, holds no code, and follows the event's hours", async () => {
    const { at, fetchList } = await setUp();
    const list = await fetchList();
    const [{ pass }] = (await (await server.signedIn(alice)).ask("POST", `${at}/tickets`)).body
      .items;
    assert.ok(!JSON.stringify(list).includes(decodeTicketPass(pass).code));
    const guest = findGuest(list, pass);
    assert.equal(findGuest(list, encodeTicketPass(1n, guest.hash.slice(2, 34))), undefined);
    const reasonAt = (hours, usedAt?) =>
      judgeFromList(list, guest, usedAt, hours * 3_600_000).reason;
    assert.deepEqual(
      [reasonAt(0.5), reasonAt(2), reasonAt(2, 1), reasonAt(25)],
      ["notStarted", "connected", "usedTicket", "ended"],
    );
    assert.equal(expiryOf(list), 25 * 3_600_000);
  });

  it("leaves out a refunded ticket, and everyone once the event is over", async () => {
    const { shop, fetchList } = await setUp();
    await shop.leave(bob, 0);
    assert.deepEqual(
      (await fetchList()).guests.map(({ account }) => account),
      [alice, alice],
    );
    await server.chain.skip(2n * DAY);
    assert.deepEqual((await fetchList()).guests, []);
  });

  it("counts an entry once, though its answer was lost or it is sent again, and marks a second door's", async () => {
    const { at, holder, fetchList } = await setUp();
    await server.chain.skip(HOUR);
    const [{ account, role, ticket }] = (await fetchList()).guests;
    const [first, second] = [0, 1].map(() => ({
      scan: randomUUID(),
      account,
      role,
      ticket,
      at: 1_000,
    }));
    assert.equal(
      (await holder.ask("POST", `${at}/door`, { guest: first, scan: first.scan })).body.admitted,
      true,
    );
    for (let tries = 0; tries < 2; tries++)
      await holder.ask("POST", `${at}/entries`, { items: [first, second] });
    assert.deepEqual(
      (await holder.get(`${at}/check-ins`)).body.items.map(({ repeats }) => repeats),
      [formatSeat(ticket), undefined],
    );
    assert.deepEqual(
      (await fetchList()).guests.map(({ enteredAt }) => enteredAt > 0),
      [true, false, false],
    );
  });
});
