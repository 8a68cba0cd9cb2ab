// The room for messages, files and pictures: STORAGE_LIMIT_MB, on all servers together.
import { inArray, sql } from "drizzle-orm";
import type { Address } from "viem";

import type { Database } from "@/server/db/open";
import { takeTurn } from "@/server/db/queue";
import { Refusal } from "@/server/http/refusal";
import { storage } from "@/server/uploads/tables";

/**
 * The most of the limit that each kind of writer can take, and the bytes after which one account
 * can add no file. What costs no money adds up to half, so the other half is kept for what does.
 */
export const SHARES = {
  paid: { percent: 100, perAccount: 500e6, purpose: "files and messages" },
  sellers: { percent: 20, perAccount: 100e6, purpose: "pictures and unpaid bookings" },
  guests: { percent: 15, perAccount: 20e6, purpose: "free tickets and bookings" },
  visitors: { percent: 15, perAccount: 0, purpose: "visitors' pictures" },
};

export type Share = keyof typeof SHARES;

/** Files stop here, so that a full server still takes a dispute's words. */
const FILES_PERCENT = 95;

export interface Owner {
  /** Null for a picture from before there were shares. */
  share: Share | null;
  account?: Address;
}

export interface Need extends Owner {
  share: Share;
  /** The server's, in bytes. */
  limit: number;
  bytes: number;
  hasFiles: boolean;
}

function namesOf({ share, account }: Owner): string[] {
  return ["all", ...(share ? [share] : []), ...(share && account ? [`${share} ${account}`] : [])];
}

/** Refuses what would not fit now. It reserves nothing, so it can come before a body is read. */
export async function checkRoom(db: Database, need: Need): Promise<void> {
  const names = namesOf(need);
  const rows = await db.select().from(storage).where(inArray(storage.name, names));
  const [all = 0, ofShare = 0, ofAccount = 0] = names.map(
    (name) => need.bytes + (rows.find((row) => row.name === name)?.bytes ?? 0),
  );
  const { percent, perAccount, purpose } = SHARES[need.share];
  const limit = need.hasFiles ? (need.limit * FILES_PERCENT) / 100 : need.limit;

  let cause: string | undefined;
  if (need.account && need.hasFiles && ofAccount > perAccount)
    cause = `One account can store ${perAccount / 1e6} MB for ${purpose}.`;
  else if (all > limit) cause = "This site's storage is full.";
  else if (ofShare > (limit * percent) / 100) cause = `This site's storage for ${purpose} is full.`;
  if (!cause) return;
  const advice = need.hasFiles ? "Use a link instead." : "Tell whoever runs the site.";
  throw new Refusal(409, `${cause} Nothing was saved. ${advice}`);
}

/** Until the transaction ends, no other on any server adds or removes what is counted. */
export function lockStorage(tx: Database): Promise<void> {
  return takeTurn(tx, "storage");
}

/** Counts what the transaction is about to store, or refuses it. Call `lockStorage` first. */
export async function takeRoom(tx: Database, need: Need): Promise<void> {
  await checkRoom(tx, need);
  await add(tx, need, need.bytes);
}

/** The same for what it has deleted. */
export function freeRoom(tx: Database, owner: Owner, bytes: number): Promise<void> {
  return add(tx, owner, -bytes);
}

async function add(tx: Database, owner: Owner, bytes: number): Promise<void> {
  await tx
    .insert(storage)
    .values(namesOf(owner).map((name) => ({ name, bytes })))
    .onConflictDoUpdate({
      target: storage.name,
      set: { bytes: sql`${storage.bytes} + excluded.bytes` },
    });
}
