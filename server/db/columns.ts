import { sql } from "drizzle-orm";
import { bigint, customType, numeric, pgSchema, text } from "drizzle-orm/pg-core";
import type { Address } from "viem";

export const gate = pgSchema("gate");

export const moment = { withTimezone: true } as const;

export const uint256 = { precision: 78, scale: 0, mode: "bigint" } as const;

/** A block's number, or a time by the chain's clock. */
export const whole = { mode: "bigint" } as const;

export const bytea = customType<{ data: Uint8Array }>({ dataType: () => "bytea" });

/** An access id means nothing without the deployment that minted it. */
export const ofAccess = {
  deployment: text("deployment").notNull(),
  accessId: numeric("access_id", uint256).notNull(),
};

/** For what one holder has set up. It counts only while they hold the access. */
export const ofTenure = {
  ...ofAccess,
  holder: text("holder").$type<Address>().notNull(),
  /** The worker deletes the row when its holder parts with the access in a later block. */
  addedIn: bigint("added_in", whole)
    .notNull()
    .default(sql`0`),
};
