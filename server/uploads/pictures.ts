import { createHash } from "node:crypto";

import { and, count, eq, gt, inArray, isNull, lt, notLike, or, sql } from "drizzle-orm";
import { isAddress } from "viem";

import { inBatches } from "@/lib/tx/batches";
import type { Database } from "@/server/db/open";
import { shortNameOf, type Registry } from "@/server/db/scope";
import { cursors } from "@/server/health/tables";
import { Refusal } from "@/server/http/refusal";
import {
  checkRoom,
  freeRoom,
  lockStorage,
  SHARES,
  takeRoom,
  type Need,
  type Owner,
  type Share,
} from "@/server/uploads/storage";
import { pictures } from "@/server/uploads/tables";

/** In 24 hours, on all servers together. Holders and visitors each have a share. */
const PICTURES_A_DAY = { uploader: 50, share: 1_000 };
/** Nor does one uploader go on once they have had this much of their share's room in a day. */
const DAY_PERCENT = 10;

/** Time enough to publish a draft, or to go back to an earlier picture. */
const UNUSED_SINCE = sql`now() - interval '30 days'`;

/** Uploads wait meanwhile. */
const DELETED_AT_ONCE = 100;

const SIZE = sql<number>`octet_length(${pictures.bytes})`;

export interface Uploader {
  share: Extract<Share, "sellers" | "visitors">;
  /** A holder's account, or what names a visitor's address. */
  uploader: string;
  /** The server's storage, in bytes. */
  limit: number;
}

function ownerOf(row: { share: string | null; uploader: string | null }): Owner {
  const { share, uploader } = row;
  return {
    share: share as Share | null,
    ...(uploader && isAddress(uploader) && { account: uploader }),
  };
}

const needOf = (by: Uploader, bytes: number): Need => ({
  ...ownerOf(by),
  ...by,
  bytes,
  hasFiles: true,
});

/** Refuses an uploader who can store no picture now, however small. */
export async function checkUploader(db: Database, by: Uploader): Promise<void> {
  const today = await db
    .select({
      uploader: pictures.uploader,
      count: count(),
      bytes: sql`sum(${SIZE})`.mapWith(Number),
    })
    .from(pictures)
    .where(and(eq(pictures.share, by.share), gt(pictures.storedAt, sql`now() - interval '1 day'`)))
    .groupBy(pictures.uploader);
  const own = today.find(({ uploader }) => uploader === by.uploader) ?? { count: 0, bytes: 0 };
  const room = (by.limit * SHARES[by.share].percent) / 100;
  const isVisitor = by.share === "visitors";

  let who: string | undefined;
  if (own.count >= PICTURES_A_DAY.uploader || own.bytes >= (room * DAY_PERCENT) / 100)
    who = isVisitor ? "Your network" : "This account";
  else if (today.reduce((total, one) => total + one.count, 0) >= PICTURES_A_DAY.share)
    who = "This site";
  if (who) {
    const other = isVisitor ? ", or sign in if you hold an access" : "";
    throw new Refusal(
      429,
      `${who} has stored as many pictures as it can today. Link to one instead${other}.`,
    );
  }
  await checkRoom(db, needOf(by, 1));
}

/** Gives its hash, or refuses it. One that is there already takes no more room. */
export function savePicture(
  db: Database,
  registry: Registry,
  by: Uploader,
  bytes: Uint8Array,
): Promise<string> {
  const hash = createHash("sha256").update(bytes).digest("base64url");
  return db.transaction(async (tx) => {
    await lockStorage(tx);
    if ((await keepPictures(tx, [hash])) > 0) return hash;
    await checkUploader(tx, by);
    await takeRoom(tx, needOf(by, bytes.length));
    const { share, uploader } = by;
    await tx
      .insert(pictures)
      .values({ hash, bytes, share, uploader, registry: shortNameOf(registry) });
    return hash;
  });
}

export async function findPicture(db: Database, hash: string): Promise<Uint8Array | undefined> {
  const [row] = await db.select().from(pictures).where(eq(pictures.hash, hash));
  return row?.bytes;
}

export async function hasPictures(db: Database): Promise<boolean> {
  return (await db.select({ hash: pictures.hash }).from(pictures).limit(1)).length > 0;
}

/** Starts these pictures' term anew, and says how many there are. */
export async function keepPictures(db: Database, hashes: readonly string[]): Promise<number> {
  let kept = 0;
  for (const batch of inBatches([...new Set(hashes)], 1_000)) {
    const rows = await db
      .update(pictures)
      .set({ neededAt: sql`now()` })
      .where(inArray(pictures.hash, batch))
      .returning({ hash: pictures.hash });
    kept += rows.length;
  }
  return kept;
}

/**
 * Deletes some of this registry's pictures whose term has run out, and says whether there may be
 * more. One from before pictures had a registry may be another app's, so it goes only if no other
 * registry's worker has used this database.
 */
export function deleteUnusedPictures(db: Database, registry: Registry): Promise<boolean> {
  const name = shortNameOf(registry);
  return db.transaction(async (tx) => {
    await lockStorage(tx);
    const isAlone = (await tx.$count(cursors, notLike(cursors.deployment, `${name}%`))) === 0;
    const isOwn = or(eq(pictures.registry, name), isAlone ? isNull(pictures.registry) : undefined);
    const isUnused = and(isOwn, lt(pictures.neededAt, UNUSED_SINCE));
    const some = tx
      .select({ hash: pictures.hash })
      .from(pictures)
      .where(isUnused)
      .limit(DELETED_AT_ONCE);
    const gone = await tx
      .delete(pictures)
      .where(and(isUnused, inArray(pictures.hash, some)))
      .returning({ share: pictures.share, uploader: pictures.uploader, size: SIZE });
    for (const row of gone) await freeRoom(tx, ownerOf(row), row.size);
    return gone.length === DELETED_AT_ONCE;
  });
}
