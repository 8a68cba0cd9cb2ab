import { parseEther, type Address } from "viem";

import { joinFromCrowd, openAccess } from "@/bench/support/accessBench";
import type { Bench } from "@/bench/support/gasBench";
import accessModule from "@/ignition/modules/access";
import { getAccess, join, type AccessContracts, type JoinOrder } from "@/lib/access";
import { registryOf } from "@/lib/access/codec";
import { describeCall, ETH, type Call } from "@/lib/chain/call";
import { DAY, HOUR } from "@/lib/text/format";

/** In days since 1970, two months after the chain starts. The calendar stores 24 nights together, from this one. */
const FIRST_DAY = 871n * 24n;
const CHECK_IN = 15n * HOUR;
const CHECK_OUT = 11n * HOUR;
const HOURS = { utcOffset: 0, checkIn: Number(CHECK_IN), checkOut: Number(CHECK_OUT) };
const REFUNDS = [
  { notice: Number(14n * DAY), share: 10_000 },
  { notice: Number(2n * DAY), share: 5_000 },
];

function nightsFrom(day: bigint, count: bigint): Pick<JoinOrder, "startTime" | "endTime"> {
  return { startTime: day * DAY + CHECK_IN, endTime: (day + count) * DAY + CHECK_OUT };
}

/** An evening's event, whose tickets can be refunded and handed on. */
function openEvent(
  bench: Bench,
  contracts: AccessContracts,
  currency: Address,
): Promise<JoinOrder> {
  const [start, duration] = [FIRST_DAY * DAY + 19n * HOUR, 4n * HOUR];
  const [startsAt, endsAt] = [Number(start), Number(start + duration)];
  return openAccess(
    bench,
    contracts,
    { model: "oneTime", currency, price: parseEther("0.01"), duration, maxAdvance: 0n },
    {
      maxQuantity: 10,
      transferable: true,
      date: { startsAt, endsAt, salesCloseAt: startsAt },
      refunds: REFUNDS,
    },
  );
}

async function measureTickets(
  bench: Bench,
  contracts: AccessContracts,
  currency: Address,
): Promise<void> {
  const { client, record, send } = bench;
  const [deployer, holder, first, second] = bench.accounts;
  const four = join({ ...(await openEvent(bench, contracts, currency)), quantity: 4 });
  await send(first, four);
  record("tickets-4", await send(second, four));

  const crowd = await bench.deploy("Crowd");
  for (const [id, size] of [
    ["cancel-event-among-10", 10],
    ["cancel-event", 300],
  ] as const) {
    const order = await openEvent(bench, contracts, ETH);
    for (const call of joinFromCrowd(crowd, order, size)) await send(deployer, call);
    const sold = (await getAccess(client, order))?.connections;
    if (sold !== size) throw new Error(`The event has ${sold} buyers, not ${size}.`);
    const args = [order.accessId, [1]] as const;
    record(
      id,
      await send(
        holder,
        describeCall({ ...registryOf(contracts), functionName: "cancelDates", args }),
      ),
    );
  }
}

/** A flat with a security deposit. Each guest arrives on the day that the last one leaves. */
async function measureStays(
  bench: Bench,
  contracts: AccessContracts,
  currency: Address,
): Promise<void> {
  const { record, send } = bench;
  const [, , first, second, third] = bench.accounts;
  const night = parseEther("100");
  const windows = { reviewWindow: 3n * DAY, disputeWindow: 7n * DAY };

  const flat = await openAccess(
    bench,
    contracts,
    {
      model: "deposit",
      currency,
      startAmount: 2n * night,
      deposit: parseEther("300"),
      dueTo: "member",
      duration: 2n * DAY,
      maxAdvance: 365n * DAY,
      disputes: { ...windows, arbiterFeeBps: 0n, fallbackToMemberBps: 10_000n },
    },
    { stay: { ...HOURS, unit: Number(DAY), shortest: 2, longest: 28 }, refunds: REFUNDS },
  );
  const weekFrom = (day: bigint): Call =>
    join({
      ...flat,
      amount: 7n * night,
      ...nightsFrom(day, 7n),
    });

  await send(first, weekFrom(FIRST_DAY + 7n));
  record("book-7-nights", await send(second, weekFrom(FIRST_DAY + 14n)));
  record("book-7-nights-on-two-pages", await send(third, weekFrom(FIRST_DAY + 21n)));
}

/** One night at a time is booked by new accounts, and then a week that shares no storage with them. */
async function measureFullCalendar(bench: Bench, contracts: AccessContracts): Promise<void> {
  const [deployer] = bench.accounts;
  const price = parseEther("0.001");
  const stay = { ...HOURS, unit: Number(DAY), shortest: 1, longest: 28 };
  const terms = {
    model: "oneTime",
    currency: ETH,
    price,
    duration: DAY,
    maxAdvance: 2_000n * DAY,
  } as const;
  const flat = await openAccess(bench, contracts, terms, { stay, refunds: REFUNDS });
  const crowd = await bench.deploy("Crowd");

  let booked = 0n;
  for (const [size, guest, day] of [
    [10n, bench.accounts[2], 1_200n],
    [1_000n, bench.accounts[3], 1_224n],
  ] as const) {
    for (; booked < size; booked++) {
      for (const call of joinFromCrowd(
        crowd,
        { ...flat, ...nightsFrom(FIRST_DAY + booked, 1n) },
        1,
      ))
        await bench.send(deployer, call);
    }
    const week = join({ ...flat, ...nightsFrom(FIRST_DAY + day, 7n), amount: 7n * price });
    bench.record(`book-among-${size}`, await bench.send(guest, week));
  }
}

export async function measure(bench: Bench): Promise<void> {
  const contracts = await bench.deployModule(accessModule);
  const currency = await bench.deployToken(bench.accounts.slice(2, 5), contracts.AccessRegistry);
  await measureTickets(bench, contracts, currency);
  await measureStays(bench, contracts, currency);
  await measureFullCalendar(bench, contracts);
}
