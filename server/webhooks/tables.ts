import { bigint, index, integer, jsonb, text, timestamp, unique, uuid } from "drizzle-orm/pg-core";

import type { Delivery, WebhookEvent } from "@/lib/webhooks/schemas";
import { gate, moment, ofTenure } from "@/server/db/columns";

export const webhooks = gate.table(
  "webhooks",
  {
    id: uuid("id").primaryKey().defaultRandom(),
    ...ofTenure,
    url: text("url").notNull(),
    secret: text("secret").notNull(),
  },
  (table) => [index("webhooks_by_access").on(table.deployment, table.accessId)],
);

/** One event for one webhook. Its id is the `webhook-id` of every try. */
export const deliveries = gate.table(
  "deliveries",
  {
    id: uuid("id").primaryKey().defaultRandom(),
    place: bigint("place", { mode: "number" }).notNull().generatedAlwaysAsIdentity(),
    webhookId: uuid("webhook_id")
      .notNull()
      .references(() => webhooks.id, { onDelete: "cascade" }),
    key: text("key").notNull(),
    event: jsonb("event").$type<WebhookEvent>().notNull(),
    status: text("status").$type<Delivery["status"]>().notNull().default("pending"),
    tries: integer("tries").notNull().default(0),
    /** What the last try came to. */
    result: text("result"),
    queuedAt: timestamp("queued_at", moment).notNull().defaultNow(),
  },
  (table) => [
    unique("deliveries_once").on(table.webhookId, table.key),
    index("deliveries_newest").on(table.webhookId, table.place),
    index("deliveries_by_age").on(table.queuedAt),
  ],
);
