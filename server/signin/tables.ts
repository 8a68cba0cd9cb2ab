import { boolean, index, jsonb, primaryKey, smallint, text, timestamp } from "drizzle-orm/pg-core";
import type { AdapterPayload, JWK } from "oidc-provider";
import type { Address } from "viem";

import { gate, moment, ofTenure } from "@/server/db/columns";

export const apps = gate.table(
  "apps",
  {
    clientId: text("client_id").primaryKey(),
    ...ofTenure,
    secret: text("secret").notNull(),
    name: text("name").notNull(),
    redirectUris: text("redirect_uris").array().notNull(),
    roles: smallint("roles").array().notNull(),
  },
  (table) => [index("apps_by_access").on(table.deployment, table.accessId)],
);

/** A member's leave for an app to sign them in. */
export const agreements = gate.table(
  "agreements",
  {
    account: text("account").$type<Address>().notNull(),
    clientId: text("client_id")
      .notNull()
      .references(() => apps.clientId, { onDelete: "cascade" }),
    sharesName: boolean("shares_name").notNull(),
    sharesEmail: boolean("shares_email").notNull(),
  },
  (table) => [primaryKey({ columns: [table.account, table.clientId] })],
);

/** The provider's sign-ins under way, grants, codes and tokens. */
export const providerRecords = gate.table(
  "provider_records",
  {
    /** Of its kind and its id. The id is the token itself, and is not stored. */
    hash: text("hash").primaryKey(),
    payload: jsonb("payload").$type<AdapterPayload>().notNull(),
    grantId: text("grant_id"),
    clientId: text("client_id"),
    account: text("account").$type<Address>(),
    consumedAt: timestamp("consumed_at", moment),
    expiresAt: timestamp("expires_at", moment).notNull(),
  },
  (table) => [
    index("provider_records_by_grant").on(table.grantId),
    index("provider_records_by_account").on(table.account),
    index("provider_records_by_expiry").on(table.expiresAt),
  ],
);

/** One row, which the first server to need it makes. */
export const providerKeys = gate.table("provider_keys", {
  id: smallint("id").primaryKey(),
  signing: jsonb("signing").$type<JWK>().notNull(),
  cookies: text("cookies").notNull(),
});
