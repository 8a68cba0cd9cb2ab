import { createHash, generateKeyPair } from "node:crypto";
import { promisify } from "node:util";

import { and, eq, gt, isNull, type SQL } from "drizzle-orm";
import { type Adapter, errors } from "oidc-provider";
import { getAddress } from "viem";

import { fromDatabase } from "@/server/db/database";
import type { Database } from "@/server/db/open";
import { toSeconds } from "@/server/db/scope";
import { newToken } from "@/server/db/token";
import { findApp } from "@/server/signin/apps";
import { providerKeys, providerRecords } from "@/server/signin/tables";

// The provider's storage, in the app's database, so that any web server can take any step.

const NOWHERE: Adapter = {
  async upsert() {},
  async find() {},
  async findByUid() {},
  async findByUserCode() {},
  async consume() {},
  async destroy() {},
  async revokeByGrantId() {},
};

const CLIENTS: Adapter = {
  ...NOWHERE,
  async find(clientId) {
    const app = await fromDatabase((db) => findApp(db, clientId));
    return (
      app && { client_id: clientId, client_secret: app.secret, redirect_uris: app.redirectUris }
    );
  },
};

export function adapterFor(kind: string): Adapter {
  if (kind === "Client") return CLIENTS;
  // Who is signed in is for the app's own session to say, so the provider remembers nobody.
  if (kind === "Session") return NOWHERE;

  const hashOf = (id: string): string => createHash("sha256").update(`${kind} ${id}`).digest("hex");
  const isRecord = (id: string): SQL => eq(providerRecords.hash, hashOf(id));
  return {
    ...NOWHERE,
    upsert: (id, given, seconds = 0) =>
      fromDatabase(async (db) => {
        const { grantId, clientId, accountId } = given;
        const row = {
          payload: { ...given, jti: undefined },
          grantId,
          clientId,
          account: accountId ? getAddress(accountId) : null,
          expiresAt: new Date(Date.now() + seconds * 1_000),
        };
        await db
          .insert(providerRecords)
          .values({ ...row, hash: hashOf(id) })
          .onConflictDoUpdate({ target: providerRecords.hash, set: row });
      }),
    async find(id) {
      const [row] = await fromDatabase((db) =>
        db
          .select()
          .from(providerRecords)
          .where(and(isRecord(id), gt(providerRecords.expiresAt, new Date()))),
      );
      return (
        row && {
          ...row.payload,
          jti: id,
          ...(row.consumedAt && { consumed: toSeconds(row.consumedAt) }),
        }
      );
    },
    async consume(id) {
      const isUnused = and(isRecord(id), isNull(providerRecords.consumedAt));
      const used = await fromDatabase((db) =>
        db.update(providerRecords).set({ consumedAt: new Date() }).where(isUnused).returning(),
      );
      // Two servers may each have found it unused.
      if (used.length === 0) throw new errors.InvalidGrant("It has been used already.");
    },
    async destroy(id) {
      await fromDatabase((db) => db.delete(providerRecords).where(isRecord(id)));
    },
    async revokeByGrantId(grantId) {
      await fromDatabase((db) =>
        db.delete(providerRecords).where(eq(providerRecords.grantId, grantId)),
      );
    },
  };
}

export async function loadKeys(db: Database): Promise<typeof providerKeys.$inferSelect> {
  const [stored] = await db.select().from(providerKeys);
  if (stored) return stored;
  const { privateKey } = await promisify(generateKeyPair)("rsa", { modulusLength: 2_048 });
  await db
    .insert(providerKeys)
    .values({ id: 1, signing: privateKey.export({ format: "jwk" }), cookies: newToken() })
    .onConflictDoNothing();
  return loadKeys(db);
}
