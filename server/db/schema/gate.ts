// Sign-in, content, the door and questions.
import {
  bigint,
  boolean,
  index,
  integer,
  jsonb,
  primaryKey,
  smallint,
  text,
  timestamp,
  uniqueIndex,
} from "drizzle-orm/pg-core";
import type { Address } from "viem";

import type { ContentLink } from "@/lib/content/content";
import type { Answer, Question } from "@/lib/questions/questions";
import type { SavedCode } from "@/lib/sales/codes";
import { gate, moment, ofAccess } from "@/server/db/schema/columns";

/** One row for each spent nonce. It outlasts its session, so that the nonce stays spent. */
export const sessions = gate.table(
  "sessions",
  {
    nonce: text("nonce").primaryKey(),
    account: text("account").$type<Address>().notNull(),
    isSignedOut: boolean("is_signed_out").notNull().default(false),
    expiresAt: timestamp("expires_at", moment).notNull(),
  },
  (table) => [index("sessions_by_expiry").on(table.expiresAt)],
);

export const contents = gate.table(
  "contents",
  {
    ...ofAccess,
    role: smallint("role").notNull(),
    markdown: text("markdown").notNull(),
    links: jsonb("links").$type<ContentLink[]>().notNull(),
    revision: integer("revision").notNull(),
    updatedAt: timestamp("updated_at", moment).notNull(),
  },
  (table) => [primaryKey({ columns: [table.deployment, table.accessId, table.role] })],
);

export const doorStaff = gate.table(
  "door_staff",
  {
    ...ofAccess,
    /** Who named them. The row counts only while this account holds the access. */
    holder: text("holder").$type<Address>().notNull(),
    account: text("account").$type<Address>().notNull(),
    name: text("name").notNull(),
    namedAt: timestamp("named_at", moment).notNull().defaultNow(),
  },
  (table) => [
    primaryKey({ columns: [table.deployment, table.accessId, table.holder, table.account] }),
  ],
);

/** One row for each guest, so that two doors scanning at once can't both be the first. */
export const checkIns = gate.table(
  "check_ins",
  {
    ...ofAccess,
    account: text("account").$type<Address>().notNull(),
    count: integer("count").notNull(),
    lastAt: timestamp("last_at", moment).notNull(),
    previousAt: timestamp("previous_at", moment),
  },
  (table) => [primaryKey({ columns: [table.deployment, table.accessId, table.account] })],
);

/** One row for each yes at the door. Those from the first release have only a time and a number. */
export const visits = gate.table(
  "visits",
  {
    id: bigint("id", { mode: "number" }).primaryKey().generatedAlwaysAsIdentity(),
    ...ofAccess,
    account: text("account").$type<Address>().notNull(),
    /** The guest's `count`, with this one. */
    visit: integer("visit").notNull(),
    at: timestamp("at", moment).notNull(),
    role: smallint("role"),
    /** Who held the access then. Only they are shown `doorkeeperName`, which is their own note. */
    holder: text("holder").$type<Address>(),
    doorkeeper: text("doorkeeper").$type<Address>(),
    doorkeeperName: text("doorkeeper_name").notNull().default(""),
    /** With `seat`, the ticket whose first entry this is. Only one door can write that row. */
    serial: bigint("serial", { mode: "number" }),
    seat: integer("seat"),
  },
  (table) => [
    index("visits_by_access").on(table.deployment, table.accessId, table.id),
    index("visits_by_account").on(table.deployment, table.accessId, table.account),
    uniqueIndex("visits_by_ticket").on(table.deployment, table.accessId, table.serial, table.seat),
  ],
);

/** An access with no row has the defaults. */
export const accessSettings = gate.table(
  "access_settings",
  {
    ...ofAccess,
    oneEntry: boolean("one_entry").notNull().default(true),
    questions: jsonb("questions").$type<Question[]>().notNull().default([]),
    /** The words of its discount codes, of which the chain has only the keys. */
    codes: jsonb("codes").$type<SavedCode[]>().notNull().default([]),
    /** Where a checkout may return to. They count only while `holder` holds the access. */
    returns: jsonb("returns").$type<{ holder: Address; urls: string[] }>(),
  },
  (table) => [primaryKey({ columns: [table.deployment, table.accessId] })],
);

export const answers = gate.table(
  "answers",
  {
    ...ofAccess,
    account: text("account").$type<Address>().notNull(),
    /** Which of the account's connections they are for. */
    number: smallint("number").notNull(),
    answers: jsonb("answers").$type<Answer[]>().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.deployment, table.accessId, table.account, table.number] }),
  ],
);

/** A code for each ticket and each account that has owned it. */
export const ticketPasses = gate.table(
  "ticket_passes",
  {
    ...ofAccess,
    account: text("account").$type<Address>().notNull(),
    serial: bigint("serial", { mode: "number" }).notNull(),
    seat: integer("seat").notNull(),
    code: text("code").notNull().unique(),
  },
  (table) => [
    primaryKey({
      name: "ticket_passes_pk",
      columns: [table.deployment, table.accessId, table.account, table.serial, table.seat],
    }),
  ],
);
