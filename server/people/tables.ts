import { customType, index, jsonb, primaryKey, text, timestamp } from "drizzle-orm/pg-core";
import type { Address } from "viem";

import type { Profile } from "@/lib/people/people";
import { gate, moment, ofAccess } from "@/server/db/columns";

/** Apart from the names that an account gives sellers, so that being sent an access reveals none of those. */
export const profiles = gate.table("profiles", {
  account: text("account").$type<Address>().primaryKey(),
  profile: jsonb("profile").$type<Profile>().notNull(),
});

const ofPerson = { ...ofAccess, account: text("account").$type<Address>().notNull() };

/** What an account gave at an access's checkout. */
export const people = gate.table(
  "people",
  {
    ...ofPerson,
    name: text("name").notNull(),
    email: text("email").notNull(),
    givenAt: timestamp("given_at", moment).notNull().defaultNow(),
  },
  (table) => [
    primaryKey({ columns: [table.deployment, table.accessId, table.account] }),
    index("people_by_account").on(table.account),
  ],
);

/** In the order of its bytes, so that all words with one beginning are one range of an index. */
const word = customType<{ data: string }>({ dataType: () => 'text COLLATE "C"' });

/** The words by which a person is found. */
export const searchWords = gate.table(
  "search_words",
  {
    ...ofPerson,
    word: word("word").notNull(),
    source: text("source").$type<"contact" | "answers">().notNull(),
  },
  (table) => [
    primaryKey({
      name: "search_words_pk",
      columns: [table.account, table.deployment, table.accessId, table.word, table.source],
    }),
    index("search_words_by_word").on(table.deployment, table.accessId, table.word, table.account),
  ],
);
