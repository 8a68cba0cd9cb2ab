import { randomUUID } from "node:crypto";

import { and, eq, lte, sql } from "drizzle-orm";

import { getAccess } from "@/lib/access/access";
import type { Access } from "@/lib/access/types";
import { getChainHead } from "@/lib/chain/time";
import { decodeMetadata } from "@/lib/metadata/metadata";
import { findStayRoles } from "@/lib/sales/calendar";
import { placeOf } from "@/lib/sales/units";
import { MAX_CALENDARS } from "@/lib/stays/elsewhere";
import type { FollowedCalendar } from "@/lib/stays/schemas";
import type { Setting } from "@/lib/stays/upload/parseCalendar";
import type { Database } from "@/server/db/open";
import { takeTurn } from "@/server/db/queue";
import { type HolderScope, inTenure, toSeconds } from "@/server/db/scope";
import { fromChain, Refusal } from "@/server/http/refusal";
import type { Workplace } from "@/server/notices/jobWork";
import { type Feed, type FeedProblem, fetchFeed } from "@/server/stays/fetchFeed";
import { calendars } from "@/server/stays/tables";

export type Calendar = typeof calendars.$inferSelect;

/** Repeats are worked out a fixed way ahead, so a feed that never changes is still fetched whole this often. */
const REPARSE_MS = 86_400_000;

export interface StayAccess extends Setting {
  access: Access;
}

/** An access's place and the chain's time. It throws a 404 if the access books no dates. */
export async function readStay(
  { client, deployment: { contracts } }: Pick<Workplace, "client" | "deployment">,
  accessId: bigint,
): Promise<StayAccess> {
  const [access, { now }] = await fromChain(
    Promise.all([getAccess(client, { contracts, accessId }), getChainHead(client)]),
  );
  if (!access) throw new Refusal(404, `There is no access ${accessId}.`);
  const stay = findStayRoles(access)[0]?.stay;
  if (!stay) throw new Refusal(404, `Access ${accessId} has no calendar.`);
  return { access, now, place: placeOf(stay, decodeMetadata(access.uri)?.timeZone) };
}

export function listCalendars(db: Database, scope: HolderScope): Promise<Calendar[]> {
  return db
    .select()
    .from(calendars)
    .where(inTenure(calendars, scope))
    .orderBy(calendars.addedIn, calendars.id);
}

export function describeCalendar({ id, url, spans, readAt, problem }: Calendar): FollowedCalendar {
  return { id, spans, problem, host: new URL(url).hostname, readAt: toSeconds(readAt) };
}

/** Gives its id. An address that is followed already keeps the one that it has. */
export function addCalendar(
  db: Database,
  scope: HolderScope,
  calendar: Feed & { url: string; addedIn: bigint },
): Promise<string> {
  return db.transaction(async (tx) => {
    await takeTurn(tx, `calendars ${scope.accessId}`);
    const others = await listCalendars(tx, scope);
    const twin = others.find(({ url }) => url === calendar.url);
    if (twin) return twin.id;
    if (others.length >= MAX_CALENDARS)
      throw new Refusal(409, `An access can follow ${MAX_CALENDARS} calendars. Remove one first.`);
    const id = randomUUID();
    await tx.insert(calendars).values({ ...scope, ...calendar, id, readAt: new Date() });
    return id;
  });
}

/** Takes those that nobody has tried for this long, so that a crowd makes one request of each. */
export function takeStale(db: Database, scope: HolderScope, seconds: number): Promise<Calendar[]> {
  const isStale = lte(calendars.triedAt, sql`now() - make_interval(secs => ${seconds})`);
  return db
    .update(calendars)
    .set({ triedAt: sql`now()` })
    .where(and(inTenure(calendars, scope), isStale))
    .returning();
}

/** Reads it again. A good reading replaces the last, and a bad one leaves that, with the reason. */
export async function refreshCalendar(
  { db, settings }: Workplace,
  calendar: Calendar,
  stay: StayAccess,
): Promise<Calendar> {
  const triedAt = new Date();
  const validators =
    triedAt.getTime() - calendar.parsedAt.getTime() < REPARSE_MS ? calendar.validators : {};
  const changes = await fetchFeed(
    { url: calendar.url, validators },
    stay,
    settings.webhookAllowHosts,
  ).then(
    (feed) => ({ problem: null, readAt: triedAt, ...(feed && { ...feed, parsedAt: triedAt }) }),
    ({ message }: FeedProblem) => ({ problem: message }),
  );
  // A slow reading must not replace one that began after it.
  const [saved] = await db
    .update(calendars)
    .set({ ...changes, triedAt })
    .where(and(eq(calendars.id, calendar.id), lte(calendars.readAt, triedAt)))
    .returning();
  return saved ?? calendar;
}
