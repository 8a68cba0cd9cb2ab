import { index, primaryKey, text, timestamp } from "drizzle-orm/pg-core";
import type { Address } from "viem";

import type { Right } from "@/lib/team/team";
import { gate, moment, ofTenure } from "@/server/db/columns";

const place = {
  ...ofTenure,
  name: text("name").notNull(),
  rights: text("rights").array().$type<Right[]>().notNull().default(["door"]),
  namedAt: timestamp("named_at", moment).notNull().defaultNow(),
};

/** The table keeps the name under which earlier releases stored door staff. */
export const helpers = gate.table(
  "door_staff",
  { ...place, account: text("account").$type<Address>().notNull() },
  (table) => [
    primaryKey({ columns: [table.deployment, table.accessId, table.holder, table.account] }),
    index("helpers_by_account").on(table.account),
  ],
);

export const teamLinks = gate.table(
  "team_links",
  { ...place, token: text("token").primaryKey() },
  (table) => [index("team_links_by_access").on(table.deployment, table.accessId)],
);
