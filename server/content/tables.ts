import { integer, jsonb, primaryKey, smallint, text, timestamp } from "drizzle-orm/pg-core";

import type { ContentLink } from "@/lib/content/schemas";
import { gate, moment, ofAccess } from "@/server/db/columns";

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
