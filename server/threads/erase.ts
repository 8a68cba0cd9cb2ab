import { and, eq, inArray, ne } from "drizzle-orm";
import type { Address } from "viem";

import { getConnection } from "@/lib/access/connection";
import { unlessReverted } from "@/lib/chain/rpcFailure";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { fromDatabase } from "@/server/db/database";
import type { Database } from "@/server/db/open";
import { fromChain } from "@/server/http/refusal";
import { attachments, messages } from "@/server/threads/tables";
import { freeRoom, lockStorage } from "@/server/uploads/storage";
import { storage } from "@/server/uploads/tables";
import { readNow } from "@/server/visitors/standing";

/** The shares that a message can have counted against. Which one it did is not stored. */
const SHARES_OF_MESSAGES = ["guests", "paid", "sellers"] as const;

const ERASED = "Erased by its author.";

/**
 * Erases the words and files of an account's messages, and says how many it left: those are about
 * money that is still held, and may be evidence.
 */
export async function eraseMessages(deployment: string, author: Address): Promise<number> {
  const isOwn = and(
    eq(messages.author, author),
    eq(messages.deployment, deployment),
    ne(messages.text, ERASED),
  );
  const own = await fromDatabase((db) => db.select().from(messages).where(isOwn));
  const [client, { contracts }, now] = [getChainClient(), getDeployment(), await readNow()];
  let kept = 0;
  for (const thread of Map.groupBy(
    own,
    ({ accessId, account, number }) => `${accessId} ${account} ${number}`,
  ).values()) {
    const [{ accessId, account, number }] = thread as [(typeof own)[number]];
    const connection = await fromChain(
      unlessReverted(getConnection(client, { contracts, accessId, account, number, now })),
    );
    if (connection && connection.state.held + connection.cover > 0n) kept += thread.length;
    else
      await fromDatabase((db) =>
        db.transaction((tx) =>
          erase(
            tx,
            author,
            thread.map(({ id }) => id),
          ),
        ),
      );
  }
  return kept;
}

async function erase(tx: Database, account: Address, ids: number[]): Promise<void> {
  await lockStorage(tx);
  const files = await tx
    .delete(attachments)
    .where(inArray(attachments.messageId, ids))
    .returning({ size: attachments.size });
  await tx.update(messages).set({ text: ERASED }).where(inArray(messages.id, ids));
  let left = files.reduce((sum, { size }) => sum + size, 0);
  for (const share of SHARES_OF_MESSAGES) {
    const [used] = await tx
      .select()
      .from(storage)
      .where(eq(storage.name, `${share} ${account}`));
    const freed = Math.min(left, used?.bytes ?? 0);
    if (freed > 0) await freeRoom(tx, { share, account }, freed);
    left -= freed;
  }
}
