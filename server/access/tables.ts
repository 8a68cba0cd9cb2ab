import { boolean, jsonb, primaryKey, text } from "drizzle-orm/pg-core";
import type { Address } from "viem";

import { gate, ofAccess } from "@/server/db/columns";

type Asking = "required" | "optional" | "off";

interface StoredQuestion {
  id: string;
  label: string;
  kind: "text" | "email" | "choice" | "tick";
  isRequired: boolean;
  choices: string[];
}

/** An access with no row has the defaults. */
export const accessSettings = gate.table(
  "access_settings",
  {
    ...ofAccess,
    oneEntry: boolean("one_entry").notNull().default(true),
    questions: jsonb("questions").$type<StoredQuestion[]>().notNull().default([]),
    /** The words of its discount codes, of which the chain has only the keys. */
    codes: jsonb("codes").$type<{ code: string; key: Address }[]>().notNull().default([]),
    /** Where a checkout may return to. They count only while `holder` holds the access. */
    returns: jsonb("returns").$type<{ holder: Address; urls: string[] }>(),
    asks: jsonb("asks")
      .$type<Record<"name" | "email", Asking>>()
      .notNull()
      .default({ name: "optional", email: "optional" }),
    /** For buyers, from the moment that they have booked. */
    arrivalNote: text("arrival_note").notNull().default(""),
    /** Whether anyone has opened its door. */
    hasDoor: boolean("has_door").notNull().default(false),
  },
  (table) => [primaryKey({ columns: [table.deployment, table.accessId] })],
);
