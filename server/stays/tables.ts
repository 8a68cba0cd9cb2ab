import { index, jsonb, text, timestamp, uuid } from "drizzle-orm/pg-core";

import type { Span } from "@/lib/sales/units";
import { gate, moment, ofTenure } from "@/server/db/columns";

/** A host's calendars on other sites. */
export const calendars = gate.table(
  "calendars",
  {
    id: uuid("id").primaryKey().defaultRandom(),
    ...ofTenure,
    url: text("url").notNull(),
    /** With `validators`, from its last good reading. */
    spans: jsonb("spans").$type<Span[]>().notNull(),
    validators: jsonb("validators").$type<Record<string, string>>().notNull(),
    /** When it was last known to be current, and when it was last fetched whole. */
    readAt: timestamp("read_at", moment).notNull().defaultNow(),
    parsedAt: timestamp("parsed_at", moment).notNull().defaultNow(),
    triedAt: timestamp("tried_at", moment).notNull().defaultNow(),
    problem: text("problem"),
    /** When the worker next reads it. */
    dueAt: timestamp("due_at", moment).notNull().defaultNow(),
  },
  (table) => [
    index("calendars_by_access").on(table.deployment, table.accessId),
    index("calendars_due").on(table.deployment, table.dueAt),
  ],
);
