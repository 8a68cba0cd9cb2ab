import { primaryKey, text, timestamp } from "drizzle-orm/pg-core";

import type { Target } from "@/lib/policy/policy";
import { gate, moment } from "@/server/db/columns";

const ofTarget = {
  registry: text("registry").notNull(),
  kind: text("kind").$type<Target["kind"]>().notNull(),
  id: text("target").notNull(),
};

export const hidden = gate.table("hidden", ofTarget, (table) => [
  primaryKey({ columns: [table.registry, table.kind, table.id] }),
]);

export const reports = gate.table(
  "reports",
  {
    ...ofTarget,
    /** A keyed hash of the visitor's network, which has one report for each target. */
    reporter: text("reporter").notNull(),
    reason: text("reason").notNull(),
    at: timestamp("at", moment).notNull().defaultNow(),
  },
  (table) => [primaryKey({ columns: [table.registry, table.kind, table.id, table.reporter] })],
);
