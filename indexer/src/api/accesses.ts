import { type Context, Hono } from "hono";
import { and, asc, desc, eq, gt, inArray, lt, ne, notInArray, or, sql } from "ponder";
import { db } from "ponder:api";
import {
  access,
  accessActivity as activity,
  accessConnection as connection,
  accessEarnings as earnings,
  accessIncome as income,
  accessInvitation as invitation,
  accessRole as role,
  accessTerms as terms,
} from "ponder:schema";
import type { Address } from "viem";

import {
  type Condition,
  listConnections,
  listInvitations,
  readConnectionFilter,
  readConnectionOrder,
  readNow,
  selectRoles,
} from "@/indexer/support/accessQueries";
import { getFlowed } from "@/indexer/support/accessStreams";
import { getSubscribers } from "@/indexer/support/accessSubscribers";
import { json } from "@/indexer/support/json";
import { paged } from "@/indexer/support/paging";
import {
  readAddress,
  readChoice,
  readHash,
  readId,
  readInteger,
  readSearch,
  required,
} from "@/indexer/support/params";
import { searching } from "@/indexer/support/search";
import type { EarningsReport } from "@/lib/access/rows";
import { JOBS } from "@/lib/jobs/jobs";
import { foldText } from "@/lib/text/search";
import { MODEL_NAMES } from "@/lib/trust/models";
import { getSettings } from "@/server/config/settings";

const idOf = (c: Context): bigint => required(readId, c, "id");

function when<T>(value: T | undefined, condition: (value: T) => Condition): Condition {
  return value === undefined ? undefined : condition(value);
}

const { sellers } = getSettings();
const JOB_NAMES = JOBS.map(({ name }) => name);

/** Whether an access has a role on offer for which this holds. */
function offers(condition: Condition): ReturnType<typeof sql> {
  return sql`exists (select 1 from ${role} join ${terms} using (access_id, role, version)
    where ${role.accessId} = ${access.id} and not ${role.isRetired} and ${condition})`;
}

function readAccessFilter(c: Context): Condition {
  const holder = readAddress(c, "holder");
  const text = foldText(readSearch(c, "search") ?? "");
  return and(
    holder
      ? eq(access.holder, holder)
      : and(eq(access.isListed, true), eq(access.isUnlisted, false)),
    // The app sifts its lists too. This keeps their pages full.
    sellers.length > 0 ? inArray(access.holder, sellers) : undefined,
    when(readId(c, "id"), (id) => eq(access.id, id)),
    or(
      searching(c, access.words),
      when(/^#?(\d{1,18})$/.exec(text)?.[1], (id) => eq(access.id, BigInt(id))),
    ),
    when(readChoice(c, "model", MODEL_NAMES), (model) => offers(eq(terms.model, model))),
    when(readChoice(c, "job", JOB_NAMES), (job) => offers(eq(terms.job, job))),
  );
}

function readAccessOrder(c: Context): ReturnType<typeof sql>[] {
  const isNewest = readChoice(c, "sort", ["popular", "newest"]) === "newest";
  const order = isNewest ? [desc(access.id)] : [desc(access.connections), asc(access.id)];
  if (!readChoice(c, "ended", ["last"])) return order;
  return [desc(offers(or(eq(role.endsAt, 0n), gt(role.endsAt, readNow(c))))), ...order];
}

export const accesses = new Hono()
  .get("/", async (c) => {
    const { id, holder, name, uri, settings, connections, requests } = access;
    const { collection, tokenId, createdAt } = access;
    const query = db
      .select({
        id,
        holder,
        name,
        uri,
        settings,
        connections,
        requests,
        collection,
        tokenId,
        createdAt,
      })
      .from(access)
      .where(readAccessFilter(c))
      .orderBy(...readAccessOrder(c));
    const page = await paged(c, query);
    const roles = await selectRoles(
      inArray(
        role.accessId,
        page.items.map((row) => row.id),
      ),
    );
    const items = page.items.map((row) => ({
      ...row,
      roles: roles.filter(({ accessId }) => accessId === row.id),
    }));
    return json(c, { ...page, items });
  })

  // Only the app's server can POST, with the accounts that a search by name has found.
  .on(["GET", "POST"], "/:id/connections", async (c) => {
    const found = c.req.method === "POST" ? await c.req.json<{ accounts: Address[] }>() : undefined;
    const where = and(
      when(found, ({ accounts }) => inArray(connection.account, accounts)),
      eq(connection.accessId, idOf(c)),
      readConnectionFilter(c),
      when(readInteger(c, "role", { max: 255 }), (id) => eq(connection.role, id)),
      when(readAddress(c, "currency"), (currency) => eq(connection.currency, currency)),
      when(readId(c, "from"), (time) => gt(connection.end, time)),
      when(readId(c, "to"), (time) => lt(connection.start, time)),
      searching(c, connection.account),
    );
    return json(c, await listConnections(c, where, ...readConnectionOrder(c)));
  })

  .get("/:id/invitations", async (c) => {
    const where = and(eq(invitation.accessId, idOf(c)), searching(c, invitation.account));
    return json(c, await listInvitations(c, where));
  })

  .get("/:id/activity", async (c) => {
    const { paid, earned, returned, amount, kind } = activity;
    const movesMoney = or(gt(paid, 0n), ne(earned, 0n), gt(returned, 0n), gt(amount, 0n));
    const where = and(
      eq(activity.accessId, idOf(c)),
      when(readAddress(c, "account"), (account) => eq(activity.account, account)),
      when(readInteger(c, "number", { max: 255 }), (number) => eq(activity.number, number)),
      when(readHash(c, "transaction"), (hash) => eq(activity.transactionHash, hash)),
      when(readId(c, "before"), (id) => lt(activity.id, id)),
      when(readChoice(c, "only", ["payments"]), () =>
        and(movesMoney, notInArray(kind, ["offer", "feesHeld"])),
      ),
    );
    return json(
      c,
      await paged(c, db.select().from(activity).where(where).orderBy(desc(activity.id))),
    );
  })

  .get("/:id/subscribers", async (c) => json(c, await getSubscribers(idOf(c), readNow(c))))
  .get("/:id/earnings", async (c) => {
    const id = idOf(c);
    const report: EarningsReport = {
      days: await db
        .select({ currency: income.currency, day: income.day, amount: income.amount })
        .from(income)
        .where(eq(income.accessId, id))
        .orderBy(income.day, income.currency),
      flowed: await getFlowed(id, readNow(c)),
      withdrawn: await db
        .select({ currency: earnings.currency, amount: earnings.withdrawn })
        .from(earnings)
        .where(eq(earnings.accessId, id))
        .orderBy(earnings.currency),
    };
    return json(c, report);
  });
