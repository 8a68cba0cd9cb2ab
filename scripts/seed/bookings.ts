import { parseEther as ether } from "viem";
import type { Address } from "viem";

import { getOffer } from "@/lib/access/access";
import { join } from "@/lib/access/join";
import { mintAccess, type NewAccess } from "@/lib/access/manage";
import { encodeAccessUri } from "@/lib/access/metadata";
import { MAX_CONNECTIONS, type AccessContracts } from "@/lib/access/types";
import { ETH } from "@/lib/chain/call";
import { POLICIES } from "@/lib/forms/refunds";
import { setBlocked, setSeasons } from "@/lib/sales/calendar";
import { planStay } from "@/lib/sales/stayPrices";
import type { Span } from "@/lib/sales/units";
import { DAY } from "@/lib/text/format";
import { DAY_SECONDS, dayAt, fromWall } from "@/lib/text/zone";
import type { Seed } from "@/scripts/seed/seeder";
import type { Sending } from "@/scripts/seed/together";

const [FLAT, FESTIVAL] = [8n, 9n];
const timeZone = "Europe/Lisbon";
const SETTINGS = { accessibility: "public", fungibleConnections: true, maxConnections: 0 } as const;

function flat(contracts: AccessContracts): NewAccess {
  const [unit, shortest] = [DAY_SECONDS, 2];
  const stay = {
    unit,
    shortest,
    longest: 28,
    utcOffset: 0,
    checkIn: 15 * 3_600,
    checkOut: 11 * 3_600,
  };
  const options = { stay, maxPerAccount: MAX_CONNECTIONS };
  const terms = {
    model: "oneTime",
    currency: ETH,
    duration: BigInt(shortest * unit),
    maxAdvance: 365n * DAY,
  } as const;
  return {
    contracts,
    settings: SETTINGS,
    uri: encodeAccessUri({
      name: "Tiled flat in Alfama",
      description: "One bedroom and a balcony over the river, by the night.",
      place: "Alfama, Lisbon",
      timeZone,
    }),
    roles: [
      {
        id: 1,
        name: "Guest",
        terms: { ...terms, price: ether("0.06") },
        options: { ...options, refunds: POLICIES.stepped.steps },
      },
      { id: 2, name: "Friend", terms: { ...terms, price: 0n }, options, invitationOnly: true },
    ],
  };
}

function festival(contracts: AccessContracts, day: number): NewAccess {
  const startsAt = fromWall(day * DAY_SECONDS + 18 * 3_600, timeZone);
  const endsAt = startsAt + 6 * 3_600;
  const date = { startsAt, endsAt, salesCloseAt: endsAt };
  return {
    contracts,
    settings: SETTINGS,
    uri: encodeAccessUri({
      name: "A night of brass in the courtyard",
      description: "Five bands, one stage, and supper from the old kitchen.",
      place: "The old foundry, Porto",
      timeZone,
    }),
    roles: [
      {
        id: 1,
        name: "Standing",
        maxConnections: 300,
        terms: {
          model: "oneTime",
          currency: ETH,
          price: ether("0.01"),
          duration: BigInt(endsAt - startsAt),
          maxAdvance: 0n,
        },
        options: { date, maxQuantity: 10, transferable: true, refunds: POLICIES.week.steps },
      },
    ],
  };
}

/** A flat by the night and an event, each with some guests. */
export const seedBookings: Seed = async ({ accounts, client, contracts, crowd, together }) => {
  const { holder, member } = accounts;
  const today = dayAt((await client.getBlock()).timestamp, timeZone);
  const nights = (inDays: number, count: number): Span => ({ first: today + inDays, count });
  const [rental, event] = [
    { contracts, accessId: FLAT },
    { contracts, accessId: FESTIVAL },
  ];

  await together([
    [holder, mintAccess(flat(contracts))],
    [holder, mintAccess(festival(contracts, today + 80))],
  ]);
  const [stay, ticket] = await Promise.all([
    getOffer(client, { ...rental, role: 1 }),
    getOffer(client, { ...event, role: 1 }),
  ]);
  const books = async (guest: Address | undefined, span: Span): Promise<Sending> => [
    guest ?? holder,
    join(await planStay(client, { ...rental, offer: stay, span, timeZone })),
  ];
  await together([
    ...(await Promise.all([
      books(crowd[0], nights(4, 3)),
      books(crowd[1], nights(7, 5)),
      books(member, nights(30, 4)),
    ])),
    [holder, setBlocked({ ...rental, spans: [nights(16, 4)], blocked: true })],
    [
      holder,
      setSeasons({ ...rental, role: 1, seasons: [{ span: nights(78, 5), price: ether("0.045") }] }),
    ],
    ...[member, ...crowd.slice(0, 5)].map((buyer, index): Sending => [
      buyer,
      join({ ...event, offer: ticket, quantity: 3 - (index % 3) }),
    ]),
  ]);
};
