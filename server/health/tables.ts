import { bigint, boolean, jsonb, text, timestamp } from "drizzle-orm/pg-core";
import type { Address, Hash } from "viem";

import { gate, moment, whole } from "@/server/db/columns";

/** Those that last, by name. For a want of money, `needs` is the wei that would have been enough. */
export type Problems = Partial<Record<string, { needs?: string }>>;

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
