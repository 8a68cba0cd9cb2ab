import { jsonb, primaryKey, smallint, text } from "drizzle-orm/pg-core";
import type { Address } from "viem";

import type { Answer } from "@/lib/questions/schemas";
import { gate, ofAccess } from "@/server/db/columns";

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
