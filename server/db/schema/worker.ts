// What the worker knows of the chain, and what its key has sent.
import {
  bigint,
  boolean,
  index,
  integer,
  jsonb,
  numeric,
  primaryKey,
  text,
  timestamp,
} from "drizzle-orm/pg-core";
import type { Address, Hash, Hex } from "viem";

import { gate, moment, uint256, whole } from "@/server/db/schema/columns";
import type { Problems } from "@/server/health/problems";
import type { DiaryEntry } from "@/server/notices/notice";
import type { Chore, Subject } from "@/server/notices/watches";

/** For each registry, the one worker that follows the chain just now, and what it can do. */
export const leads = gate.table("leads", {
  registry: text("registry").primaryKey(),
  worker: text("worker"),
  seenAt: timestamp("seen_at", moment).notNull(),
  sendsMail: boolean("sends_mail").notNull().default(false),
  /** Its key's address, if it has one. */
  relayer: text("relayer").$type<Address>(),
  problems: jsonb("problems").$type<Problems>().notNull().default({}),
  /** Only the second release's servers use it, and they may run on during an upgrade. */
  problem: text("problem"),
});

export const cursors = gate.table("cursors", {
  deployment: text("deployment").primaryKey(),
  /** The last blocks at which reading stopped, newest first. All up to the first has been read. */
  marks: jsonb("marks").$type<{ number: number; hash: Hash }[]>().notNull(),
  /** With `sinceTime`, the chain's head when a worker first ran. Nothing before it is announced. */
  sinceBlock: bigint("since_block", whole).notNull(),
  sinceTime: bigint("since_time", whole).notNull(),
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

/** The transactions of the relayer's key: those that are not final yet, and the last day's. */
export const sendings = gate.table(
  "sendings",
  {
    id: bigint("id", { mode: "number" }).primaryKey().generatedAlwaysAsIdentity(),
    deployment: text("deployment").notNull(),
    sender: text("sender").$type<Address>().notNull(),
    nonce: integer("nonce").notNull(),
    /** Names a visitor's request, so that it is sent once. Null for the worker's own. */
    request: text("request").unique(),
    /** The transaction as it was last signed, with the hash of each version. */
    signed: text("signed").$type<Hex>().notNull(),
    hashes: jsonb("hashes").$type<Hash[]>().notNull(),
    /** The budgets that it counts against, and the most that it can cost until it is final. */
    budgets: text("budgets").array().notNull(),
    cost: numeric("cost", uint256).notNull(),
    isFinal: boolean("is_final").notNull().default(false),
    queuedAt: timestamp("queued_at", moment).notNull().defaultNow(),
    signedAt: timestamp("signed_at", moment).notNull().defaultNow(),
  },
  (table) => [index("sendings_under_way").on(table.deployment, table.isFinal, table.nonce)],
);
