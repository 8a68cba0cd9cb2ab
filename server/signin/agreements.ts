import { and, eq, lt, type SQL } from "drizzle-orm";
import type { Address } from "viem";

import type { Sharing } from "@/lib/signin/schemas";
import type { Database } from "@/server/db/open";
import { findListener } from "@/server/notices/listeners";
import { findGivenName, findProfile } from "@/server/people/people";
import type { StoredApp } from "@/server/signin/apps";
import { agreements, apps, providerRecords } from "@/server/signin/tables";

interface Party {
  account: Address;
  clientId: string;
}

const isOf = (
  table: typeof agreements | typeof providerRecords,
  { account, clientId }: Party,
): SQL | undefined => and(eq(table.account, account), eq(table.clientId, clientId));

export async function findAgreement(db: Database, party: Party): Promise<Sharing | undefined> {
  return (await db.select().from(agreements).where(isOf(agreements, party)))[0];
}

export async function saveAgreement(db: Database, party: Party, sharing: Sharing): Promise<void> {
  await db
    .insert(agreements)
    .values({ ...party, ...sharing })
    .onConflictDoUpdate({ target: [agreements.account, agreements.clientId], set: sharing });
}

/** Its tokens go with it, so that agreeing again revives none. */
export function withdrawAgreement(db: Database, party: Party): Promise<void> {
  return db.transaction(async (tx) => {
    for (const table of [agreements, providerRecords])
      await tx.delete(table).where(isOf(table, party));
  });
}

export function listAgreements(
  db: Database,
  deployment: string,
  account: Address,
): Promise<(Sharing & { clientId: string; name: string })[]> {
  const { clientId, sharesName, sharesEmail } = agreements;
  return db
    .select({ clientId, sharesName, sharesEmail, name: apps.name })
    .from(agreements)
    .innerJoin(apps, eq(apps.clientId, clientId))
    .where(and(eq(agreements.account, account), eq(apps.deployment, deployment)))
    .orderBy(apps.name);
}

/** What an app could be told of a member. An email address counts only once it is confirmed. */
export async function findShareable(
  db: Database,
  app: StoredApp,
  account: Address,
): Promise<{ name: string | null; email: string | null }> {
  const name = (await findGivenName(db, app, account)) || (await findProfile(db, account))?.name;
  return { name: name || null, email: (await findListener(db, account))?.email ?? null };
}

export async function forgetExpiredTokens(db: Database): Promise<void> {
  await db.delete(providerRecords).where(lt(providerRecords.expiresAt, new Date()));
}
