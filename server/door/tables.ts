import {
  bigint,
  index,
  integer,
  primaryKey,
  smallint,
  text,
  timestamp,
  uniqueIndex,
  uuid,
} from "drizzle-orm/pg-core";
import type { Address } from "viem";

import { gate, moment, ofAccess } from "@/server/db/columns";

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
    /** The door's own name for the scan, so that one that is sent twice counts once. */
    scan: uuid("scan").unique(),
    /** The ticket, as "12-3", if a door with no network let it in after another had. */
    repeats: text("repeats"),
  },
  (table) => [
    index("visits_by_access").on(table.deployment, table.accessId, table.id),
    index("visits_by_account").on(table.deployment, table.accessId, table.account),
    uniqueIndex("visits_by_ticket").on(table.deployment, table.accessId, table.serial, table.seat),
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
