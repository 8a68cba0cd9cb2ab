// Who is told of what, and how.
import {
  bigint,
  boolean,
  index,
  integer,
  jsonb,
  primaryKey,
  text,
  timestamp,
} from "drizzle-orm/pg-core";
import type { Address } from "viem";

import type { Letter } from "@/lib/notices/schemas";
import { gate, moment, ofAccess, whole } from "@/server/db/columns";
import type { Chore, DiaryEntry, Subject } from "@/server/notices/subjects";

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

/** Tickets, receipts and approvals that wait for their account's address to be confirmed. */
export const heldNotices = gate.table(
  "held_notices",
  {
    account: text("account").$type<Address>().notNull(),
    deployment: text("deployment").notNull(),
    /** A `Notice`. */
    notice: jsonb("notice").notNull(),
    heldAt: timestamp("held_at", moment).notNull().defaultNow(),
  },
  (table) => [index("held_notices_by_account").on(table.account)],
);

/** Each address that an access's posts or invitations have gone to, and whether it wants more. */
export const recipients = gate.table(
  "recipients",
  {
    ...ofAccess,
    /** A hash of the address, so that its wish outlasts an erasure and a new import. */
    inbox: text("inbox").notNull(),
    token: text("token").notNull().unique(),
    isUnsubscribed: boolean("is_unsubscribed").notNull().default(false),
  },
  (table) => [primaryKey({ columns: [table.deployment, table.accessId, table.inbox] })],
);

/** The demo's mailbox. */
export const demoMail = gate.table("demo_mail", {
  id: bigint("id", { mode: "number" }).primaryKey().generatedAlwaysAsIdentity(),
  to: text("recipient").notNull(),
  letter: jsonb("letter").$type<Letter>().notNull(),
});

/** A connection, a pool or some unstaked NFTs, and when each next needs the worker. */
export const watches = gate.table(
  "watches",
  {
    deployment: text("deployment").notNull(),
    key: text("key").notNull(),
    /** The access's id or the pool's address. */
    within: text("within").notNull(),
    subject: jsonb("subject").$type<Subject>().notNull(),
    checkAt: bigint("check_at", whole),
    /** A transaction to send from `choreAt` on, and how often it has been tried. */
    chore: text("chore").$type<Chore>(),
    choreAt: bigint("chore_at", whole),
    tries: integer("tries").notNull().default(0),
    /** The accounts that it concerns, and their calendars' entries. */
    parties: text("parties").$type<Address>().array().notNull().default([]),
    dates: jsonb("dates").$type<DiaryEntry[]>().notNull().default([]),
  },
  (table) => [
    primaryKey({ columns: [table.deployment, table.key] }),
    index("watches_to_check").on(table.deployment, table.checkAt),
    index("watches_with_chores").on(table.deployment, table.choreAt),
    index("watches_within").on(table.deployment, table.within),
    index("watches_by_party").using("gin", table.parties),
  ],
);
