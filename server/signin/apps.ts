import { randomBytes, randomUUID } from "node:crypto";

import { and, eq, like, type SQL } from "drizzle-orm";
import { z } from "zod";

import { MAX_APPS } from "@/lib/signin/apps";
import type { App, Credentials } from "@/lib/signin/schemas";
import { getDeployment } from "@/server/config/deployment";
import type { Database } from "@/server/db/open";
import { takeTurn } from "@/server/db/queue";
import { type HolderScope, inTenure, shortNameOf } from "@/server/db/scope";
import { Refusal } from "@/server/http/refusal";
import { apps } from "@/server/signin/tables";

export type StoredApp = typeof apps.$inferSelect;

const newSecret = (): string => randomBytes(32).toString("base64url");
const isApp = (scope: HolderScope, clientId: string): SQL | undefined =>
  and(inTenure(apps, scope), eq(apps.clientId, clientId));

export function listApps(db: Database, scope: HolderScope): Promise<App[]> {
  const { clientId, name, redirectUris, roles } = apps;
  return db
    .select({ clientId, name, redirectUris, roles })
    .from(apps)
    .where(inTenure(apps, scope))
    .orderBy(apps.addedIn, clientId);
}

/** One of this registry's. It does not say whether its holder still holds the access. */
export async function findApp(db: Database, clientId: string): Promise<StoredApp | undefined> {
  if (!z.guid().safeParse(clientId).success) return undefined;
  const isOurs = like(apps.deployment, `${shortNameOf(getDeployment())}%`);
  return (
    await db
      .select()
      .from(apps)
      .where(and(eq(apps.clientId, clientId), isOurs))
  )[0];
}

export function addApp(
  db: Database,
  scope: HolderScope,
  app: Omit<App, "clientId"> & { addedIn: bigint },
): Promise<Credentials> {
  return db.transaction(async (tx) => {
    await takeTurn(tx, `apps ${scope.accessId}`);
    if ((await listApps(tx, scope)).length >= MAX_APPS)
      throw new Refusal(409, `An access can have ${MAX_APPS} apps. Remove one first.`);
    const [clientId, secret] = [randomUUID(), newSecret()];
    await tx.insert(apps).values({ ...scope, ...app, clientId, secret });
    return { clientId, clientSecret: secret };
  });
}

export async function replaceSecret(
  db: Database,
  scope: HolderScope,
  clientId: string,
): Promise<Credentials> {
  const [app] = await db
    .update(apps)
    .set({ secret: newSecret() })
    .where(isApp(scope, clientId))
    .returning();
  if (app) return { clientId, clientSecret: app.secret };
  throw new Refusal(404, "This access has no such app.");
}

export async function removeApp(db: Database, scope: HolderScope, clientId: string): Promise<void> {
  await db.delete(apps).where(isApp(scope, clientId));
}
