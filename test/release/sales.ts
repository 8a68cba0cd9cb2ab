// Plans, stays and tickets, after the month of `month.ts`. It plays in 2100, so that what is under
// way at its end is still under way on any day that the tests run.
import { oneTime, stages } from "@/test/access/terms";
import { open } from "@/test/release/month";
import { PEOPLE } from "@/test/release/stage";

const DAY = 86_400;
const { holder, member, guest, agent } = PEOPLE;

/** Days count from 1970, as a calendar's do. */
const NEW_YEAR = Date.UTC(2100, 0, 1) / 1_000 / DAY;
const midnight = (day: number) => (NEW_YEAR + day) * DAY;

export const ACCESSES = { letters: 9n, flat: 10n, concert: 11n, festival: 12n, mural: 13n };

export const CODE = "FIRSTPAGE";

/**
 * A plan with 20% off and its renewal, three nights with one in season, two tickets and a stage,
 * less the refund of a ticket that a friend paid for.
 */
export const SPENT_ON_SALES =
  8_000n + 10_000n + (2n * 3_000n + 4_500n) + 2n * 2_000n + 2_000n - 2_000n;

export async function playSales(stage) {
  await sellAhead(stage);
  const festival = await openFestival(stage);
  await festival.sell();
  await festival.sellMore();
}

/** All that takes weeks. It leaves a standing order running, and a stay booked. */
export async function sellAhead(stage) {
  await stage.skipTo(BigInt(midnight(0)));
  for (const play of [letters, flat, concert]) await play(stage);
}

async function letters(stage) {
  const { sdk, client, contracts, send, sendRefused, skip, walletOf } = stage;
  const plan = (name, price) => ({
    name,
    terms: oneTime({ currency: contracts.DemoDollar, price, maxAdvance: 400n * BigInt(DAY) }),
    options: { plan: true, takesCodes: true },
  });
  const roles = [plan("Reader", 10_000n), plan("Patron", 25_000n)];
  const { ref, offer, join } = await open(stage, "Letters", roles);
  const key = await sdk.deriveCodeKey({ ...ref, code: CODE });
  const off = (role, share) => ({ role, share, sum: 0n, expiresAt: 0, uses: 5 });
  await send(holder, sdk.setDiscount({ ...ref, key: key.address, discount: off(0, 2_000) }));
  await send(holder, sdk.setDiscount({ ...ref, key: sdk.trialKey(1), discount: off(1, 5_000) }));

  const code = await sdk.signCode(key, { ...ref, account: member, chainId: client.chain.id });
  await join(member, { code, amount: 8_000n });
  const order = { ...ref, offer: await offer(), amount: 10_000n, periods: 3 };
  await send(member, await sdk.planStandingOrder(client, { ...order, account: member }));
  await sendRefused(agent, sdk.carryOutStandingOrder({ ...ref, account: member }));

  await join(guest, { code: sdk.trialKey(1), amount: 5_000n });
  await send(guest, await sdk.planStandingOrder(client, { ...order, account: guest }));
  await send(guest, sdk.stopStandingOrder(ref));
  await send(guest, sdk.changeRole({ ...ref, offer: await offer(2) }));

  const joining = sdk.join({ ...ref, offer: await offer() });
  const signed = await sdk.signCall(walletOf(agent), { contracts, call: joining });
  await send(holder, sdk.relayCall({ contracts, signed }));
  await sendRefused(holder, sdk.relayCall({ contracts, signed }));

  await skip(BigInt(30 * DAY - 3_600));
  await send(agent, sdk.carryOutStandingOrder({ ...ref, account: member }));
  await send(agent, sdk.createBadge(ref));
}

async function flat(stage) {
  const { sdk, client, contracts, send, sendRefused } = stage;
  const stay = { unit: DAY, shortest: 1, longest: 28, utcOffset: 0 };
  const role = {
    terms: oneTime({
      ...{ currency: contracts.DemoDollar, duration: BigInt(DAY) },
      maxAdvance: 365n * BigInt(DAY),
    }),
    options: {
      stay: { ...stay, checkIn: 15 * 3_600, checkOut: 11 * 3_600 },
      maxPerAccount: 32,
      refunds: [{ notice: 7 * DAY, share: 5_000 }],
    },
  };
  const { ref, offer } = await open(stage, "Tiled flat", [role]);
  const nights = (day, count) => ({ first: NEW_YEAR + day, count });
  const seasons = [{ span: nights(102, 5), price: 4_500n }];
  await send(holder, sdk.setSeasons({ ...ref, role: 1, seasons }));
  await send(holder, sdk.setBlocked({ ...ref, spans: [nights(110, 4)], blocked: true }));

  const booking = async (span, number) =>
    sdk.join({ ...(await sdk.planStay(client, { ...ref, offer: await offer(), span })), number });
  await send(member, await booking(nights(100, 3), 0));
  await sendRefused(guest, await booking(nights(102, 2), 0));
  await send(guest, await booking(nights(90, 2), 0));
  await send(guest, await booking(nights(120, 2), 1));
  await send(guest, sdk.leave({ ...ref, account: guest, number: 0, minRefund: 3_000n }));
}

function ticket({ contracts }, { from, days }) {
  const [startsAt, endsAt] = [midnight(from), midnight(from + days)];
  const terms = { currency: contracts.DemoDollar, price: 2_000n, duration: BigInt(days * DAY) };
  return {
    name: "Standing",
    terms: oneTime(terms),
    options: {
      date: { startsAt, endsAt, salesCloseAt: endsAt },
      ...{ maxQuantity: 4, transferable: true, refunds: [{ notice: DAY, share: 10_000 }] },
    },
  };
}

/** It is moved, and then called off. */
async function concert(stage) {
  const { sdk, client, contracts, send, sendRefused, walletOf } = stage;
  const { ref, join } = await open(stage, "Concert", [ticket(stage, { from: 60, days: 1 })]);
  await join(guest, { quantity: 3 });
  const text = await sdk.signTicketLink(walletOf(guest), ref);
  const link = sdk.readTicketLink(text, { ...ref, chainId: client.chain.id });
  await send(member, await sdk.claimTicket({ contracts, link, receiver: member }));
  await sendRefused(agent, await sdk.claimTicket({ contracts, link, receiver: agent }));

  const [role] = (await sdk.getAccess(client, ref)).roles;
  const later = { startsAt: midnight(70), endsAt: midnight(71) };
  for (const call of sdk.moveEvent({ ...ref, role, ...later })) await send(holder, call);
  await send(holder, sdk.cancelEvent({ ...ref, roles: [1] }));
  await send(member, sdk.leave({ ...ref, account: member, minRefund: 2_000n }));
}

/** A festival that has begun, and a project. A worker may follow the sales that this then gives. */
export async function openFestival(stage, image?: string) {
  const { sdk, contracts, skipTo } = stage;
  const uri = sdk.encodeAccessUri({ name: "Brass festival", image });
  const festival = await open(stage, "", [ticket(stage, { from: 32, days: 3 })], { uri });
  const mural = await open(stage, "A mural", [
    { terms: stages({ currency: contracts.DemoDollar }) },
  ]);
  await skipTo(BigInt(midnight(32)));
  return {
    async sell() {
      await festival.join(member, { quantity: 2 });
      await mural.join(member);
    },
    async sellMore() {
      await festival.join(guest, { quantity: 3 });
      await mural.move(holder, "deliver");
    },
  };
}
