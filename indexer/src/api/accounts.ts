import { type Context, Hono } from "hono";
import { and, desc, eq, gt, gte, isNotNull, lt, lte, or, sql } from "ponder";
import { db } from "ponder:api";
import {
  access,
  accessActivity as activity,
  accountBalance as balance,
  accessConnection as connection,
  accessEarnings as earnings,
  accessInvitation as invitation,
  accessRole as role,
  accessTerms as terms,
} from "ponder:schema";
import type { Address } from "viem";

import {
  holdsMoney,
  listConnections,
  listInvitations,
  readConnectionFilter,
  readNow,
  selectRoles,
} from "@/indexer/support/accessQueries";
import { json } from "@/indexer/support/json";
import { paged } from "@/indexer/support/paging";
import { readAddress, readChoice, readId, required } from "@/indexer/support/params";
import type { BalancesReport } from "@/lib/access/rows";
import { FOREVER } from "@/lib/trust/types";

const accountOf = (c: Context): Address => required(readAddress, c, "account");

async function getBalances(account: Address, now: bigint): Promise<BalancesReport> {
  const balances = await db
    .select()
    .from(balance)
    .where(eq(balance.account, account))
    .orderBy(balance.currency);
  const covers = await db
    .select({ currency: connection.currency, sum: sql`sum(${connection.cover})`.mapWith(BigInt) })
    .from(connection)
    .where(eq(connection.agent, account))
    .groupBy(connection.currency);
  const { accessId, currency, amount } = earnings;
  const hasPassed = or(lte(connection.end, now), lte(connection.deadline, now));
  return {
    credits: balances
      .filter(({ credit }) => credit > 0n)
      .map((row) => ({ currency: row.currency, amount: row.credit })),
    bonds: balances
      .filter(({ hasBonded }) => hasBonded)
      .map((row) => ({
        currency: row.currency,
        reserved: covers.find((cover) => cover.currency === row.currency)?.sum ?? 0n,
      })),
    earnings: await db
      .select({ accessId, accessName: access.name, currency, amount })
      .from(earnings)
      .innerJoin(access, eq(access.id, accessId))
      .where(and(eq(access.holder, account), gt(amount, 0n)))
      .orderBy(accessId, currency),
    due: await db
      .selectDistinct({ accessId: access.id, accessName: access.name })
      .from(access)
      .innerJoin(connection, eq(connection.accessId, access.id))
      .where(and(eq(access.holder, account), gt(connection.held, 0n), hasPassed))
      .orderBy(access.id),
  };
}

/** Joining a role that is open to all spends no invitation, so the registry goes on listing it. */
const isTakenUp = sql`${access.settings} ->> 'accessibility' = 'public' and not ${role.invitationOnly} and exists (
  select from ${connection} where ${connection.accessId} = ${invitation.accessId}
  and ${connection.account} = ${invitation.account} and ${connection.role} = ${role.role} and ${connection.start} > 0
)`;

export const accounts = new Hono()
  .get("/:account/connections", async (c) => {
    const where = and(eq(connection.account, accountOf(c)), readConnectionFilter(c));
    return json(c, await listConnections(c, where, desc(connection.began)));
  })

  .get("/:account/cases", async (c) => {
    const where = and(eq(connection.agent, accountOf(c)), readConnectionFilter(c));
    const urgency = c.req.query("filter") === "undecided" ? [connection.deadline] : [];
    return json(c, await listConnections(c, where, ...urgency, desc(connection.began)));
  })

  .get("/:account/tasks", async (c) => {
    const [account, now] = [accountOf(c), readNow(c)];
    const { deadline, waitsOnMember, waitsOnHolder, waitsOnAgent } = connection;
    const canSettle = and(lte(deadline, now), holdsMoney);
    const canFreeCover = and(lte(deadline, now), eq(connection.held, 0n), gt(connection.cover, 0n));
    const isMoveOf = (
      waits: typeof waitsOnMember | typeof waitsOnHolder | typeof waitsOnAgent,
    ): ReturnType<typeof and> =>
      and(eq(waits, true), lte(connection.opensAt, now), gt(deadline, now));
    const where = and(
      isNotNull(deadline),
      or(
        and(eq(connection.account, account), or(isMoveOf(waitsOnMember), canSettle)),
        and(eq(access.holder, account), or(isMoveOf(waitsOnHolder), canSettle)),
        and(eq(connection.agent, account), or(isMoveOf(waitsOnAgent), canFreeCover)),
      ),
    );
    return json(c, await listConnections(c, where, deadline, connection.began));
  })

  .get("/:account/invitations", async (c) => {
    const untaken = readChoice(c, "filter", ["untaken"]) && sql`not (${isTakenUp})`;
    return json(c, await listInvitations(c, and(eq(invitation.account, accountOf(c)), untaken)));
  })

  .get("/:account/roles", async (c) =>
    json(c, await paged(c, selectRoles(eq(terms.agent, accountOf(c))))),
  )

  .get("/:account/books", async (c) => {
    const where = and(
      eq(activity.holder, accountOf(c)),
      gt(activity.id, readId(c, "after") ?? 0n),
      gte(activity.time, readId(c, "from") ?? 0n),
      lt(activity.time, readId(c, "to") ?? FOREVER),
    );
    return json(c, await paged(c, db.select().from(activity).where(where).orderBy(activity.id)));
  })
  .get("/:account/balances", async (c) => json(c, await getBalances(accountOf(c), readNow(c))));
