import { parseEther as ether } from "viem";

import { encodeAccessUri, type NewAccess, type ProofSet } from "@/lib/access";
import { ETH } from "@/lib/chain/call";
import { DAY } from "@/lib/text/format";
import type { DisputeTerms, OneTimeTerms } from "@/lib/trust";
import { dollars } from "@/scripts/seed/dollars";
import type { DemoModules } from "@/scripts/seed/modules";
import type { Seeder } from "@/scripts/seed/seeder";

/** Accesses 1 to 5 use models 1 to 5. Role 1 of each is priced in ETH and open to all. */
export function demoAccesses({ accounts, contracts }: Seeder, modules: DemoModules): NewAccess[] {
  const usd = contracts.DemoDollar;
  const open = { accessibility: "public", fungibleConnections: true, maxConnections: 0 } as const;
  const about = (name: string, description: string): Omit<NewAccess, "roles"> => ({
    contracts,
    settings: open,
    uri: encodeAccessUri({ name, description }),
  });
  const once = (price: bigint, days: bigint, currency = usd): OneTimeTerms => ({
    model: "oneTime",
    currency,
    price,
    duration: days * DAY,
    maxAdvance: 0n,
  });
  const needs = (proof: Omit<ProofSet["list"][number], "id">, id = 0n): ProofSet => ({
    list: [{ ...proof, id }],
    required: 0,
    continuous: false,
  });
  const holds100 = needs({ kind: "erc20Balance", target: usd, minimum: dollars(100) });
  const disputes: DisputeTerms = {
    reviewWindow: 5n * DAY,
    disputeWindow: 14n * DAY,
    fallbackToMemberBps: 5_000n,
    arbiter: accounts.arbiter,
    arbiterFeeBps: 300n,
  };
  const project = (currency: typeof usd, amounts: readonly [bigint, bigint, bigint]) =>
    ({
      model: "stages",
      currency,
      fundingWindow: 7n * DAY,
      disputes,
      maxAdvance: 0n,
      stages: [
        { name: "Sketches", amount: amounts[0], deliveryWindow: 10n * DAY },
        { name: "Logo and colours", amount: amounts[1], deliveryWindow: 14n * DAY },
        { name: "Brand guide", amount: amounts[2], deliveryWindow: 14n * DAY },
      ],
    }) as const;
  const stay = { model: "deposit", duration: 7n * DAY, disputes, maxAdvance: 180n * DAY } as const;
  const tour = {
    model: "operator",
    operator: accounts.operator,
    commissionBps: 500n,
    coverBps: 2_000n,
    duration: 3n * DAY,
    decisionWindow: 14n * DAY,
    maxAdvance: 90n * DAY,
  } as const;

  return [
    {
      ...about(
        "Riverside Cinema Club",
        "Every Thursday screening for a season, and a vote on what we show next.",
      ),
      roles: [
        { id: 1, name: "Season ticket", terms: once(ether("0.02"), 90n, ETH) },
        {
          id: 2,
          name: "Patron for life",
          terms: once(dollars(250), 0n),
          proofs: holds100,
          maxConnections: 20,
        },
        { id: 3, name: "Projectionist", terms: once(0n, 365n), invitationOnly: true },
      ],
    },
    {
      ...about(
        "Foundry Street Desks",
        "A desk, fast internet and coffee, day and night. Pay for the seconds you keep it.",
      ),
      settings: { ...open, maxConnections: 40 },
      roles: [
        {
          id: 1,
          name: "Hot desk",
          terms: {
            model: "stream",
            currency: ETH,
            rate: ether("0.003"),
            period: DAY,
            minimum: ether("0.009"),
          },
        },
        {
          id: 2,
          name: "Own desk",
          proofs: holds100,
          maxConnections: 12,
          terms: {
            model: "stream",
            currency: usd,
            rate: dollars(10),
            period: DAY,
            minimum: dollars(70),
          },
        },
      ],
    },
    {
      ...about(
        "Brand identity in three stages",
        "From first sketches to a finished guide. You fund one stage at a time, and release it when you are happy.",
      ),
      roles: [
        {
          id: 1,
          name: "Client",
          terms: project(ETH, [ether("0.1"), ether("0.25"), ether("0.15")]),
        },
        {
          id: 2,
          name: "Desk member's rate",
          terms: project(usd, [dollars(200), dollars(600), dollars(400)]),
          proofs: needs({ kind: "connected", target: contracts.AccessRegistry, minimum: 1n }, 2n),
        },
      ],
    },
    {
      ...about(
        "A week in the harbour flat",
        "Two rooms above the old sail loft, five minutes from the ferry. The deposit comes back after your stay.",
      ),
      roles: [
        {
          id: 1,
          name: "Guest",
          terms: {
            ...stay,
            currency: ETH,
            startAmount: ether("0.15"),
            deposit: ether("0.1"),
            dueTo: "member",
          },
        },
        {
          id: 2,
          name: "Pay the rest afterwards",
          proofs: holds100,
          terms: {
            ...stay,
            currency: usd,
            startAmount: dollars(100),
            deposit: dollars(380),
            dueTo: "holder",
          },
        },
        { id: 3, name: "Friend", terms: once(0n, 7n), invitationOnly: true },
      ],
    },
    {
      ...about(
        "Three days on the ridge, guided",
        "Huts, meals and a mountain guide. A booking agency holds your payment until the trip is over.",
      ),
      roles: [
        { id: 1, name: "Walker", terms: { ...tour, currency: ETH, price: ether("0.12") } },
        {
          id: 2,
          name: "Walker, in dollars",
          terms: { ...tour, currency: usd, price: dollars(390) },
          proofs: holds100,
        },
      ],
    },
    {
      ...about(
        "Letterpress workshop",
        "Set type by hand and print your own cards. Places are few, so we approve each request.",
      ),
      settings: { accessibility: "protected", fungibleConnections: true, maxConnections: 8 },
      modules: [
        { name: "Tax and royalty", module: modules.taxAndRoyalty, isMutable: true },
        { name: "No-shows", module: modules.noShows, isMutable: true },
      ],
      roles: [
        { id: 1, name: "Student", terms: once(dollars(120), 60n) },
        {
          id: 2,
          name: "Returning student",
          terms: once(dollars(80), 60n),
          proofs: needs({ kind: "addressList", target: modules.alumni, minimum: 1n }),
        },
      ],
    },
    {
      ...about(
        "The stakers' lounge",
        "Early looks and a monthly call, free for as long as you have an NFT staked in the demo pool.",
      ),
      roles: [
        {
          id: 1,
          name: "Staker",
          terms: once(0n, 0n),
          proofs: {
            ...needs({ kind: "staked", target: contracts.DemoPool, minimum: 1n }),
            continuous: true,
          },
        },
      ],
    },
  ];
}
