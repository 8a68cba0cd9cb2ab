import { bigint, index, smallint, text, timestamp } from "drizzle-orm/pg-core";
import type { Address } from "viem";

import { gate, moment, ofAccess } from "@/server/db/columns";

export const posts = gate.table(
  "posts",
  {
    id: bigint("id", { mode: "number" }).primaryKey().generatedAlwaysAsIdentity(),
    ...ofAccess,
    /** Whose share of the storage it counts against: the holder when it was written. */
    holder: text("holder").$type<Address>().notNull(),
    title: text("title").notNull(),
    teaser: text("teaser").notNull(),
    markdown: text("markdown").notNull(),
    roles: smallint("roles").array().notNull(),
    publishedAt: timestamp("published_at", moment).notNull().defaultNow(),
    mailedAt: timestamp("mailed_at", moment),
  },
  (table) => [index("posts_by_access").on(table.deployment, table.accessId, table.id)],
);
