// After a change, run `npx drizzle-kit generate` and commit the migration that it writes.
import {
  bigint,
  boolean,
  index,
  integer,
  jsonb,
  numeric,
  pgSchema,
  primaryKey,
  smallint,
  text,
  timestamp,
} from "drizzle-orm/pg-core";
import type { Address } from "viem";

import type { ContentLink } from "@/lib/gate/content";

export const gate = pgSchema("gate");

const moment = { withTimezone: true } as const;

/** An access id means nothing without the deployment that minted it. */
const ofAccess = {
  deployment: text("deployment").notNull(),
  accessId: numeric("access_id", { precision: 78, scale: 0, mode: "bigint" }).notNull(),
};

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
  },
  (table) => [index("visits_by_access").on(table.deployment, table.accessId, table.id)],
);
