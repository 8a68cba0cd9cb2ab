import { createHash } from "node:crypto";

import { eq, gt, sql } from "drizzle-orm";

import type { Database } from "@/lib/server/db/open";
import { pictures } from "@/lib/server/db/schema/files";

/** Anyone can store a picture, so a day's are limited, on all servers together. */
export const MAX_PICTURES_A_DAY = 2_000;

/** Gives its hash, or undefined if the day's limit is reached. */
export async function savePicture(db: Database, bytes: Uint8Array): Promise<string | undefined> {
  if (
    (await db.$count(pictures, gt(pictures.storedAt, sql`now() - interval '1 day'`))) >=
    MAX_PICTURES_A_DAY
  )
    return undefined;
  const hash = createHash("sha256").update(bytes).digest("base64url");
  await db.insert(pictures).values({ hash, bytes }).onConflictDoNothing();
  return hash;
}

export async function findPicture(db: Database, hash: string): Promise<Uint8Array | undefined> {
  const [row] = await db.select().from(pictures).where(eq(pictures.hash, hash));
  return row?.bytes;
}
