import assert from "node:assert/strict";
import { describe, it } from "node:test";

import { getAddress, toHex } from "viem";

import { joinFromCrowd } from "@/bench/support/accessBench";
import { getOffer } from "@/lib/access";
import { toCsv } from "@/lib/csv/toCsv";
import { tabulateMembers } from "@/lib/exports/members";
import { tabulatePayments } from "@/lib/exports/payments";

import { DAY, oneTime } from "../access/setup";
import { getServer } from "../support/server";

const address = (number) => getAddress(toHex(number, { size: 20 }));

describe("exports", () => {
  it("list every account that has joined, with where it stands now", async () => {
    const { open, chain, contracts, alice, bob, carol, agent } = await getServer();
    const more = [{ id: 2, terms: oneTime({ duration: 0n }) }];
    const access = await open(oneTime({ maxAdvance: 90n * DAY }), { more });
    const began = chain.now();
    const day = (days) =>
      new Date(Number(began + days * DAY) * 1_000).toLocaleString("sv", { timeZone: "UTC" });
    await access.join(alice);
    await access.join(bob, { role: 2 });
    await access.join(carol, { startTime: began + 40n * DAY });
    await access.join(agent);
    await chain.skip(DAY);
    await access.leave(agent);
    await chain.skip(29n * DAY);

    const roles = [
      { id: 1, name: "Month" },
      { id: 2, name: "Life" },
    ];
    const table = await tabulateMembers(chain.client, {
      contracts,
      access: { id: access.id, roles },
    });
    assert.deepEqual(table.rows, [
      [alice, 1, "Month", "expired", day(0n), day(30n), 0, 1],
      [bob, 2, "Life", "active", day(0n), "never", 0, 1],
      [carol, 1, "Month", "booked", day(40n), day(70n), 0, 1],
      [agent, 1, "Month", "left", day(0n), day(1n), 0, 1],
    ]);
  });

  it("list more members than one read of the chain gives", async () => {
    const { open, chain, contracts, alice, bob } = await getServer();
    const access = await open(oneTime({ price: 0n }));
    const ref = { contracts, accessId: access.id };
    const offer = await getOffer(chain.client, { ...ref, role: 1 });
    const crowd = await chain.deploy("Crowd");
    for (const { to, data } of joinFromCrowd(crowd.address, { ...ref, offer }, 500))
      await chain.send(bob, { to, data });
    await access.join(alice);

    const { rows } = await tabulateMembers(chain.client, {
      contracts,
      access: { id: access.id, roles: [] },
    });
    assert.equal(rows.length, 501);
    assert.equal(new Set(rows.map(([account]) => account)).size, 501);
    assert.equal(rows.at(-1)[0], alice);
  });

  it("hold each of thousands of payments once, though more arrive meanwhile", async () => {
    const payment = (id) => ({
      ...{ id: `${id}`, kind: "join", account: address(id), role: 1, currency: address(9) },
      ...{ paid: "1000001", earned: "-1", returned: "0", amount: "0", recipient: null },
      ...{ time: "86400", transactionHash: "0xabc", number: 2 },
    });
    const all = Array.from({ length: 2_001 }, (_, index) => payment(2_001 - index));
    const { header, rows } = await tabulatePayments(
      {
        async fetchPage(_, { before = Infinity, pageSize }) {
          const left = all.filter(({ id }) => Number(id) < Number(before));
          all.unshift(payment(all.length + 1));
          return { items: left.slice(0, pageSize), hasNext: left.length > pageSize };
        },
        getCurrency: async (at) => ({ address: at, symbol: "=1+1", decimals: 6 }),
      },
      1n,
    );
    assert.deepEqual(
      rows.map((row) => row[2]),
      Array.from({ length: 2_001 }, (_, index) => address(index + 1)),
    );
    assert.equal(
      (await toCsv(header, rows)).split("\r\n")[1],
      `1970-01-02 00:00:00,join,${address(1)},1,'=1+1,${address(9)},1.000001,-0.000001,0,0,,0xabc,2`,
    );
  });
});
