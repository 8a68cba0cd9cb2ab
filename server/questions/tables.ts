import { bigint, jsonb, primaryKey, smallint, text } from "drizzle-orm/pg-core";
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

/** What was answered for a sale that is over, kept when its number got answers for another. */
export const earlierAnswers = gate.table(
  "earlier_answers",
  {
    ...ofAccess,
    account: text("account").$type<Address>().notNull(),
    number: smallint("number").notNull(),
    /** With `end`, tells the sale from the others under its number. 0 in a role without options. */
    serial: bigint("serial", { mode: "number" }).notNull(),
    end: bigint("end", { mode: "number" }).notNull(),
    answers: jsonb("answers").$type<Answer[]>().notNull(),
  },
  (table) => [
    primaryKey({
      name: "earlier_answers_pk",
      columns: [
        table.deployment,
        table.accessId,
        table.account,
        table.number,
        table.serial,
        table.end,
      ],
    }),
  ],
);
