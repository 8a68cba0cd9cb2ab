// The selections behind the row types in lib/access/rows.ts.
import type { Context } from "hono";
import { alias, and, eq, gt, inArray, isNotNull, lte, notInArray, or, sql } from "ponder";
import { db } from "ponder:api";
import {
  access,
  accessConnection as connection,
  accessInvitation as invitation,
  accessRole as role,
  accessTerms as terms,
  type accessStreams,
} from "ponder:schema";

import { paged } from "@/indexer/support/paging";
import { readChoice, readId } from "@/indexer/support/params";
import {
  CONNECTION_FILTERS,
  type InvitationRow,
  type RoleRow,
  type TaskRow,
} from "@/lib/access/rows";
import type { Page } from "@/lib/indexer/page";
import { DAY } from "@/lib/text/format";

export type Condition = ReturnType<typeof and>;
type Order = (ReturnType<typeof sql> | typeof connection.deadline | typeof connection.began)[];

/** Money in escrow, or an operator's cover, which can outlast the payment. */
export const holdsMoney: Condition = or(gt(connection.held, 0n), gt(connection.cover, 0n));

/** `?now=`, for a chain whose clock is not the server's. */
export function readNow(c: Context): bigint {
  return readId(c, "now") ?? BigInt(Math.floor(Date.now() / 1_000));
}

export function readConnectionFilter(c: Context): Condition {
  const isOpen = eq(connection.status, "open");
  const isRequest = eq(connection.status, "requested");
  const now = readNow(c);
  const filter = readChoice(c, "filter", CONNECTION_FILTERS);
  const conditions = {
    requested: isRequest,
    unanswered: and(isRequest, eq(connection.isInvited, false)),
    approved: and(isRequest, eq(connection.isInvited, true)),
    joined: notInArray(connection.status, ["requested", "cancelled", "declined"]),
    open: isOpen,
    active: and(isOpen, gt(connection.end, now)),
    lapsed: and(isOpen, lte(connection.end, now)),
    lapsing: and(
      inArray(connection.status, ["open", "expired"]),
      gt(connection.end, now - 3n * DAY),
      lte(connection.end, now + 7n * DAY),
    ),
    ended: notInArray(connection.status, ["requested", "open"]),
    undecided: eq(connection.waitsOnAgent, true),
    holderTurn: and(
      eq(connection.waitsOnHolder, true),
      lte(connection.opensAt, now),
      gt(connection.deadline, now),
    ),
    holding: holdsMoney,
    due: or(
      and(isOpen, or(isNotNull(connection.settledTo), lte(connection.end, now))),
      and(holdsMoney, lte(connection.deadline, now)),
    ),
  };
  return filter && conditions[filter];
}

/** The order of one access's connections under `?filter=`. */
export function readConnectionOrder(c: Context): Order {
  const filter = readChoice(c, "filter", CONNECTION_FILTERS);
  if (filter === "holderTurn") return [connection.deadline, connection.began];
  if (filter === "lapsing") return [sql`${connection.end}`, connection.began];
  if (filter === "due") return [sql`${connection.settledTo} nulls first`, connection.began];
  return [sql`${connection.began} desc`];
}

function readSales(c: Context): Condition {
  const conditions = {
    latest: eq(connection.replacedBy, 0n),
    replaced: gt(connection.replacedBy, 0n),
    all: undefined,
  };
  return conditions[readChoice(c, "sales", ["latest", "replaced", "all"]) ?? "latest"];
}

export function listConnections(
  c: Context,
  where: Condition,
  ...order: Order
): Promise<Page<TaskRow>> {
  const { accessId, account, status, currency, agent, isInvited, start, end, paid } = connection;
  const { held, cover, phase, step, opensAt, deadline, updatedAt } = connection;
  const { number, quantity, waitsOnMember, waitsOnHolder, waitsOnAgent } = connection;
  const query = db
    .select({
      id: connection.began,
      isReplaced: sql<boolean>`${connection.replacedBy} > 0`,
      accessId,
      account,
      number,
      quantity,
      status,
      currency,
      agent,
      isInvited,
      start,
      end,
      paid,
      held,
      cover,
      phase,
      step,
      opensAt,
      deadline,
      updatedAt,
      waitsOnMember,
      waitsOnHolder,
      waitsOnAgent,
      accessName: access.name,
      holder: access.holder,
      role: role.role,
      roleName: role.name,
      model: terms.model,
      options: terms.options,
      serial: connection.serial,
      firstSeat: connection.firstSeat,
      isCancelled: role.isCancelled,
      hasMoved: sql<boolean>`${connection.isDated} and ${connection.version} < ${role.movedIn}`,
      hasOrder: sql<boolean>`${connection.orderPeriods} > 0`,
      isFollowed: sql<boolean>`${terms.options} -> 'plan' is not null and exists ${selectFollowers()}`,
      terms: sql`coalesce(${connection.soldTerms}, ${terms.terms})`.mapWith(terms.terms),
    })
    .from(connection)
    .innerJoin(access, eq(access.id, accessId))
    .innerJoin(role, and(eq(role.accessId, accessId), eq(role.role, connection.role)))
    .innerJoin(terms, termsOf(connection))
    .where(and(where, readSales(c)))
    .orderBy(...order);
  return paged(c, query);
}

/** The account's open connections that start just as one ends. */
function selectFollowers(): ReturnType<typeof sql> {
  const next = alias(connection, "next");
  const query = db
    .select({ number: next.number })
    .from(next)
    .where(
      and(
        eq(next.accessId, connection.accessId),
        eq(next.account, connection.account),
        eq(next.status, "open"),
        eq(next.start, connection.end),
      ),
    );
  return sql`${query}`;
}

/** Roles that can be joined, with their current terms. */
export function selectRoles(
  where: Condition,
): PromiseLike<RoleRow[]> & Parameters<typeof paged<RoleRow>>[1] {
  const { accessId, name, invitationOnly } = role;
  const { model, proofCount } = terms;
  return db
    .select({
      accessId,
      holder: access.holder,
      role: role.role,
      name,
      invitationOnly,
      model,
      proofCount,
      terms: terms.terms,
      options: terms.options,
    })
    .from(role)
    .innerJoin(access, eq(access.id, accessId))
    .innerJoin(terms, termsOf(role))
    .where(and(eq(role.isRetired, false), where))
    .orderBy(sql`${accessId} desc`, role.role);
}

export function listInvitations(c: Context, where: Condition): Promise<Page<InvitationRow>> {
  const { accessId, account, time } = invitation;
  const query = db
    .select({
      accessId,
      account,
      time,
      accessName: access.name,
      holder: access.holder,
      role: role.role,
      roleName: role.name,
    })
    .from(invitation)
    .innerJoin(access, eq(access.id, accessId))
    .innerJoin(role, and(eq(role.accessId, accessId), sql`${role.role} = any(${invitation.roles})`))
    .where(where)
    .orderBy(accessId, account, role.role);
  return paged(c, query);
}

export function termsOf(table: typeof connection | typeof role | typeof accessStreams): Condition {
  return and(
    eq(terms.accessId, table.accessId),
    eq(terms.role, table.role),
    eq(terms.version, table.version),
  );
}
