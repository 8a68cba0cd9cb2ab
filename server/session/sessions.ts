import { and, eq, gt, lt } from "drizzle-orm";
import type { Address } from "viem";

import type { Database } from "@/server/db/open";
import { sessions } from "@/server/session/tables";

/** A session may expire before its nonce does, and its row is what keeps that nonce spent. */
const KEEP_EXPIRED_MS = 24 * 3_600_000;

/** Spends a nonce on a new session. False if any server has spent it already. */
export async function startSession(
  db: Database,
  session: { nonce: string; account: Address; expiresAt: Date },
): Promise<boolean> {
  await db.delete(sessions).where(lt(sessions.expiresAt, new Date(Date.now() - KEEP_EXPIRED_MS)));
  return (
    (
      await db
        .insert(sessions)
        .values({ ...session, startedAt: new Date() })
        .onConflictDoNothing()
        .returning()
    ).length > 0
  );
}

export async function findLiveSession(
  db: Database,
  nonce: string,
): Promise<typeof sessions.$inferSelect | undefined> {
  const isLive = and(eq(sessions.isSignedOut, false), gt(sessions.expiresAt, new Date()));
  const [row] = await db
    .select()
    .from(sessions)
    .where(and(eq(sessions.nonce, nonce), isLive));
  return row;
}

export async function endSession(db: Database, nonce: string): Promise<void> {
  await db.update(sessions).set({ isSignedOut: true }).where(eq(sessions.nonce, nonce));
}
