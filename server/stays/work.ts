import { and, eq, inArray, lte, sql } from "drizzle-orm";

import { serves } from "@/lib/policy/policy";
import { findBooked } from "@/lib/sales/calendar";
import { formatSpan } from "@/lib/sales/spans";
import { between, currentUnit, endOf, overlapsOf } from "@/lib/sales/units";
import { toSeconds } from "@/server/db/scope";
import type { JobWork } from "@/server/notices/jobWork";
import type { Notice } from "@/server/notices/notice";
import { readPolicy } from "@/server/policy/policy";
import { describeCalendar, readStay, refreshCalendar } from "@/server/stays/calendars";
import { calendars } from "@/server/stays/tables";

const READ_EVERY = sql`interval '15 minutes'`;

/** A host hears of a feed that has not been read for this long. */
const FAILING_MS = 3_600_000;

/** Reads the calendars that hosts follow. */
export const STAY_WORK: JobWork = {
  tables: [calendars],

  // A booking that was made straight on the contract has met no check.
  async onSales(tx, deployment, accessIds) {
    await tx
      .update(calendars)
      .set({ dueAt: sql`now()` })
      .where(and(eq(calendars.deployment, deployment), inArray(calendars.accessId, accessIds)));
  },

  takeDue: (tx, deployment) =>
    tx
      .update(calendars)
      .set({ dueAt: sql`now() + ${READ_EVERY}` })
      .where(and(eq(calendars.deployment, deployment), lte(calendars.dueAt, sql`now()`)))
      .returning({ id: calendars.id, group: sql<string>`${calendars.holder}` }),

  async run(place, id) {
    const [before] = await place.db.select().from(calendars).where(eq(calendars.id, id));
    if (!before) return [];
    const stay = await readStay(place, before.accessId);
    if (stay.access.holder !== before.holder || !serves(await readPolicy(place), before)) return [];
    const calendar = await refreshCalendar(place, before, stay);
    const { accessId, holder: to, spans, problem, readAt } = calendar;
    const { host } = describeCalendar(calendar);
    const about = { accessId: `${accessId}`, account: to, number: 0 };

    const ahead = overlapsOf(spans, [between(currentUnit(stay.place, stay.now), Infinity)]);
    const clashes = await findBooked(place.client, {
      ...place.deployment,
      accessId,
      stay: stay.place.stay,
      spans: ahead,
    });
    const notices = clashes.map((span): Notice => ({
      kind: "clash",
      about,
      to,
      // By its end, which stays the same while its first nights pass.
      key: `calendar ${id} clash ${endOf(span)}`,
      facts: { host, dates: formatSpan(stay.place, span) },
    }));
    if (problem && Date.now() - readAt.getTime() > FAILING_MS) {
      const since = toSeconds(readAt);
      notices.push({
        kind: "calendarFailing",
        facts: { host, problem, since },
        about,
        to,
        key: `calendar ${id} failing ${since}`,
      });
    }
    return notices;
  },
};
