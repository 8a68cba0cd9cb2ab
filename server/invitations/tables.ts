import { bigint, boolean, index, primaryKey, smallint, text, unique } from "drizzle-orm/pg-core";
import type { Address, Hex } from "viem";

import { gate, ofAccess, ofTenure } from "@/server/db/columns";

/** Whom each of the chain's invitation links is for. The chain says whether it works, and who used it. */
export const invitations = gate.table(
  "invitations",
  {
    id: bigint("id", { mode: "number" }).primaryKey().generatedAlwaysAsIdentity(),
    ...ofTenure,
    role: smallint("role").notNull(),
    key: text("key").$type<Address>().notNull(),
    secret: text("secret").$type<Hex>().notNull(),
    name: text("name").notNull(),
    email: text("email").notNull(),
    /** A hash of `email`, or null with none. An address has one link for each role. */
    inbox: text("inbox"),
    isMailed: boolean("is_mailed").notNull().default(false),
  },
  (table) => [
    unique("invitations_once").on(
      table.inbox,
      table.deployment,
      table.accessId,
      table.holder,
      table.role,
    ),
    index("invitations_by_access").on(table.deployment, table.accessId, table.id),
  ],
);

/** A free join that its account signed along with its request, for the relayer to send once that is approved. */
export const waitingJoins = gate.table(
  "waiting_joins",
  {
    ...ofAccess,
    account: text("account").$type<Address>().notNull(),
    /** The registry's `relay`, encoded. */
    data: text("data").$type<Hex>().notNull(),
    isApproved: boolean("is_approved").notNull().default(false),
  },
  (table) => [
    primaryKey({ columns: [table.deployment, table.accessId, table.account] }),
    index("waiting_joins_approved").on(table.deployment, table.isApproved),
  ],
);
