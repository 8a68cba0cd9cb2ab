import { setTimeout as pause } from "node:timers/promises";

import { and, eq, sql } from "drizzle-orm";
import { z } from "zod";

import { accessTitle } from "@/lib/access/names";
import { listOf } from "@/lib/http/schemas";
import { decodeMetadata } from "@/lib/metadata/metadata";
import { getAvailability } from "@/lib/sales/calendar";
import { isNightly, mergeSpans, unitsOfDays } from "@/lib/sales/units";
import { blockSpans } from "@/lib/stays/elsewhere";
import { FEED_DAYS, writeFeed } from "@/lib/stays/feed";
import { calendarSchema, type FollowedCalendar, spansSchema } from "@/lib/stays/schemas";
import { dayAt } from "@/lib/text/zone";
import { atAccess } from "@/server/access/params";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { getSettings } from "@/server/config/settings";
import { fromDatabase } from "@/server/db/database";
import { scopeOf } from "@/server/db/deploymentName";
import { type HolderScope, inTenure } from "@/server/db/scope";
import { fromChain, Refusal } from "@/server/http/refusal";
import { anyone, route } from "@/server/http/route";
import type { Workplace } from "@/server/notices/jobWork";
import { requireServed } from "@/server/policy/policy";
import {
  addCalendar,
  describeCalendar,
  listCalendars,
  readStay,
  refreshCalendar,
  takeStale,
} from "@/server/stays/calendars";
import { type FeedProblem, fetchFeed } from "@/server/stays/fetchFeed";
import { calendars } from "@/server/stays/tables";
import { readBlockNumber, readHolderScope } from "@/server/visitors/standing";
import { theHolder } from "@/server/visitors/visitor";

/** A checkout reads again a feed that is older than this, and waits that long for it. */
const FRESH_SECONDS = 60;
const PATIENCE_MS = 5_000;

const NO_CALENDAR = "This access follows no such calendar.";

const calendarBody = z.object({
  url: z
    .string("Expected a URL.")
    .trim()
    .max(1_000, "A URL can have at most 1,000 characters.")
    .transform((url) => url.replace(/^webcals?:/i, "https:")),
});

function getWorkplace(): Promise<Workplace> {
  return fromDatabase(async (db) => ({
    db,
    client: getChainClient(),
    deployment: getDeployment(),
    settings: getSettings(),
  }));
}

async function refreshStale(scope: HolderScope, seconds: number): Promise<void> {
  const stale = await fromDatabase((db) => takeStale(db, scope, seconds));
  if (stale.length === 0) return;
  const place = await getWorkplace();
  const stay = await readStay(place, scope.accessId);
  await fromDatabase(() =>
    Promise.all(stale.map((calendar) => refreshCalendar(place, calendar, stay))),
  );
}

async function describeAll(scope: HolderScope): Promise<{ items: FollowedCalendar[] }> {
  return { items: (await fromDatabase((db) => listCalendars(db, scope))).map(describeCalendar) };
}

export const stayRoutes = [
  route({
    name: "GET /api/access/{id}/calendar.ics",
    summary:
      "The dates that are taken. With `for`, also those of every followed calendar but that one",
    limit: "feed",
    by: anyone,
    params: atAccess,
    query: { for: z.uuid(NO_CALENDAR).optional() },
    answer: "text/calendar",
    async handle({ params: { id: accessId }, query, headers }) {
      const [client, deployment] = [getChainClient(), getDeployment()];
      const { chainId, contracts } = deployment;
      const { access, place, now } = await readStay({ client, deployment }, accessId);
      await requireServed({ accessId, holder: access.holder });
      const followed = query.for
        ? (await describeAll({ ...(await scopeOf(accessId)), holder: access.holder })).items
        : [];
      // Without this, a site would be handed its own nights once it is followed under a new id.
      if (query.for && !followed.some(({ id }) => id === query.for))
        throw new Refusal(404, NO_CALENDAR);
      const count = FEED_DAYS[isNightly(place.stay) ? "nights" : "slots"];
      const span = unitsOfDays(place, { first: dayAt(now, place.zone), count });
      const own = await fromChain(
        getAvailability(client, { contracts, accessId, stay: place.stay, span }),
      );
      const feed = writeFeed({
        name: accessTitle(accessId, decodeMetadata(access.uri)?.name),
        id: [accessId, contracts.AccessRegistry, chainId].join("."),
        availability: blockSpans(
          own,
          followed.flatMap(({ id, spans }) => (id === query.for ? [] : spans)),
        ),
        place,
        now,
      });
      headers.set("content-type", "text/calendar; charset=utf-8");
      return new Response(feed, { headers });
    },
  }),
  route({
    name: "GET /api/access/{id}/elsewhere",
    summary: "What is taken on the host's other calendars. It reads a stale one again",
    limit: "check",
    by: anyone,
    params: atAccess,
    answer: z.object({ spans: spansSchema }),
    async handle({ params }) {
      const scope = await readHolderScope(params.id);
      await Promise.race([
        refreshStale(scope, FRESH_SECONDS),
        pause(PATIENCE_MS, undefined, { ref: false }),
      ]);
      return { spans: mergeSpans((await describeAll(scope)).items.flatMap(({ spans }) => spans)) };
    },
  }),
  route({
    name: "GET /api/access/{id}/calendars",
    summary: "The calendars that it follows",
    limit: "read",
    by: theHolder,
    params: atAccess,
    answer: listOf(calendarSchema),
    handle: ({ caller }) => describeAll(caller.scope),
  }),
  route({
    name: "POST /api/access/{id}/calendars",
    summary: "Follows a calendar's feed, if it can be read now",
    limit: "fetch",
    by: theHolder,
    params: atAccess,
    body: calendarBody,
    answer: z.object({ id: z.uuid() }),
    async handle({ caller: { scope }, body: { url } }) {
      const place = await getWorkplace();
      const [stay, addedIn] = await Promise.all([
        readStay(place, scope.accessId),
        readBlockNumber(),
      ]);
      const feed = await fetchFeed(
        { url, validators: {} },
        stay,
        place.settings.webhookAllowHosts,
      ).catch(({ message }: FeedProblem) => {
        throw new Refusal(400, `That calendar can't be read, so it is not followed. ${message}`);
      });
      return {
        id: await fromDatabase((db) =>
          addCalendar(db, scope, { spans: [], validators: {}, ...feed, url, addedIn }),
        ),
      };
    },
  }),
  route({
    name: "POST /api/access/{id}/calendars/read",
    summary: "Reads them all again now",
    limit: "fetch",
    by: theHolder,
    params: atAccess,
    answer: listOf(calendarSchema),
    async handle({ caller: { scope } }) {
      await refreshStale(scope, 0);
      return describeAll(scope);
    },
  }),
  route({
    name: "DELETE /api/access/{id}/calendars/{calendar}",
    summary: "Stops following one, which frees its nights",
    limit: "edit",
    by: theHolder,
    params: { ...atAccess, calendar: z.string() },
    answer: z.object({ id: z.string() }),
    async handle({ caller: { scope }, params: { calendar: id } }) {
      await fromDatabase((db) =>
        db
          .delete(calendars)
          .where(and(inTenure(calendars, scope), eq(sql`${calendars.id}::text`, id))),
      );
      return { id };
    },
  }),
];
