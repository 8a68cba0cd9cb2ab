// Who is told of what, and how.
import {
  bigint,
  index,
  integer,
  jsonb,
  primaryKey,
  text,
  timestamp,
  unique,
  uuid,
} from "drizzle-orm/pg-core";
import type { Address } from "viem";

import type { Delivery, Letter, WebhookEvent } from "@/lib/notices/types";
import { gate, moment, ofAccess, whole } from "@/server/db/schema/columns";

export const listeners = gate.table("listeners", {
  account: text("account").$type<Address>().primaryKey(),
  /** Only once it is confirmed. */
  email: text("email"),
  timeZone: text("time_zone").notNull().default("UTC"),
  unsubscribeToken: text("unsubscribe_token").unique(),
  pendingEmail: text("pending_email"),
  confirmToken: text("confirm_token").unique(),
  askedAt: timestamp("asked_at", moment),
  feedToken: text("feed_token").unique(),
});

/** The confirmations of the last day, for their limits. */
export const confirmations = gate.table(
  "confirmations",
  {
    account: text("account").$type<Address>().notNull(),
    /** A hash of the address that it went to. */
    inbox: text("inbox").notNull(),
    at: timestamp("at", moment).notNull().defaultNow(),
  },
  (table) => [index("confirmations_by_time").on(table.at)],
);

/** The notices that have been queued, so that none is queued twice. */
export const announced = gate.table(
  "announced",
  { deployment: text("deployment").notNull(), key: text("key").notNull() },
  (table) => [primaryKey({ columns: [table.deployment, table.key] })],
);

/** The demo's mailbox. */
export const demoMail = gate.table("demo_mail", {
  id: bigint("id", { mode: "number" }).primaryKey().generatedAlwaysAsIdentity(),
  to: text("recipient").notNull(),
  letter: jsonb("letter").$type<Letter>().notNull(),
});

export const webhooks = gate.table(
  "webhooks",
  {
    id: uuid("id").primaryKey().defaultRandom(),
    ...ofAccess,
    /** Who added it. It is deleted when they part with the access in a block after `addedIn`. */
    holder: text("holder").$type<Address>().notNull(),
    addedIn: bigint("added_in", whole).notNull(),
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
