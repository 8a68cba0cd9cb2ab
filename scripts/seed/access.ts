import { parseEther as ether, type Address } from "viem";

import {
  acceptTerms,
  collectEarnings,
  depositBond,
  disconnect,
  getConnection,
  getOffer,
  invite,
  join,
  makeMove,
  mintAccess,
  requestConnection,
  settleConnections,
  type AccessRef,
  type ConnectionMove,
} from "@/lib/access";
import { ETH, type Call } from "@/lib/chain/call";
import { demoAccesses } from "@/scripts/seed/accessCatalogue";
import { dollars } from "@/scripts/seed/dollars";
import { getDemoModules } from "@/scripts/seed/modules";
import type { Seeder } from "@/scripts/seed/seeder";
import type { Sending } from "@/scripts/seed/together";

const [CINEMA, DESKS, BRAND, FLAT, TOUR, WORKSHOP, LOUNGE] = [1n, 2n, 3n, 4n, 5n, 6n, 7n];

type Step = Sending | Promise<Sending>;

/** Seven accesses, with three weeks of members, and something that waits on each demo wallet. */
export async function seedAccess(seeder: Seeder): Promise<void> {
  const { accounts, client, contracts, crowd, daysAgo } = seeder;
  const { holder, member, secondMember, operator, staker } = accounts;
  const usd = contracts.DemoDollar;
  const of = (accessId: bigint): AccessRef => ({ contracts, accessId });
  const person = (index: number): Address => crowd[index] ?? holder;
  const byHolder = (call: Call): Sending => [holder, call];

  async function on(days: number, steps: readonly Step[]): Promise<void> {
    const calls = await Promise.all(steps);
    await daysAgo(days);
    await seeder.together(calls);
  }
  async function joins(account: Address, id: bigint, role = 1, amount?: bigint): Promise<Sending> {
    return [
      account,
      join({ ...of(id), offer: await getOffer(client, { ...of(id), role }), amount }),
    ];
  }
  async function moves(
    from: Address,
    [id, account]: [bigint, Address],
    move: Pick<ConnectionMove, "move" | "amount" | "payment">,
  ): Promise<Sending> {
    const connection = await getConnection(client, { ...of(id), account });
    if (!connection) throw new Error(`${account} has not joined access ${id}.`);
    return [from, makeMove({ ...of(id), connection, ...move })];
  }
  async function accepts(role: number, coverLimit: bigint): Promise<Sending> {
    const offer = await getOffer(client, { ...of(TOUR), role });
    return [operator, acceptTerms({ ...of(TOUR), offer, coverLimit })];
  }
  const asks = (account: Address): Sending => [
    account,
    requestConnection({ ...of(WORKSHOP), account, role: 1 }),
  ];
  const deskMembers = [member, ...crowd.slice(0, 6)];
  const settlesDesks = byHolder(settleConnections({ ...of(DESKS), accounts: deskMembers }));

  await on(24, [
    ...demoAccesses(seeder, await getDemoModules(seeder))
      .map(mintAccess)
      .map(byHolder),
    [operator, depositBond({ contracts, currency: ETH, amount: ether("10") })],
    [operator, depositBond({ contracts, currency: usd, amount: dollars(5_000) })],
    byHolder(invite({ ...of(FLAT), role: 3, accounts: [secondMember] })),
    byHolder(invite({ ...of(WORKSHOP), role: 1, accounts: crowd.slice(0, 2) })),
  ]);
  await on(23, [
    accepts(1, ether("10")),
    accepts(2, dollars(5_000)),
    ...crowd.slice(0, 5).map((account) => joins(account, CINEMA)),
    ...crowd.slice(0, 3).map((account) => joins(account, DESKS, 2, dollars(900))),
    joins(person(3), DESKS, 1, ether("0.03")),
    joins(person(6), FLAT),
    joins(staker, LOUNGE),
  ]);
  await on(18, [
    ...crowd.slice(5, 8).map((account) => joins(account, CINEMA)),
    joins(person(8), CINEMA, 2),
    joins(member, DESKS, 2, dollars(400)),
    joins(member, BRAND, 2),
    joins(person(7), TOUR),
    settlesDesks,
  ]);
  await on(13, [
    ...crowd.slice(4, 6).map((account) => joins(account, DESKS, 1, ether("0.2"))),
    ...crowd.slice(0, 2).map((account) => joins(account, WORKSHOP)),
    moves(holder, [BRAND, member], { move: "deliver" }),
    moves(member, [BRAND, member], { move: "approve", payment: dollars(600) }),
    moves(holder, [FLAT, person(6)], { move: "approve" }),
    moves(operator, [TOUR, person(7)], { move: "release", amount: ether("0.12") }),
    byHolder(collectEarnings({ ...of(DESKS), accounts: deskMembers, currency: usd, to: holder })),
  ]);
  await on(9, [
    [person(2), disconnect({ ...of(DESKS), account: person(2) })],
    ...crowd.slice(9, 11).map((account) => joins(account, CINEMA)),
    joins(secondMember, CINEMA),
    joins(person(8), FLAT),
    settlesDesks,
  ]);
  await on(4, [joins(secondMember, TOUR, 2), joins(person(9), BRAND), settlesDesks]);
  await on(1, [
    moves(holder, [BRAND, member], { move: "deliver" }),
    moves(holder, [FLAT, person(8)], { move: "dispute" }),
    moves(holder, [FLAT, person(8)], { move: "offer", amount: ether("0.06") }),
    asks(secondMember),
    asks(person(4)),
    settlesDesks,
  ]);
}
