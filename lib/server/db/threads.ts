import { and, eq, inArray, or, sum, type SQL } from "drizzle-orm";
import type { Address } from "viem";

import type { Database } from "@/lib/server/db/open";
import { takeTurn } from "@/lib/server/db/queue";
import { attachments, messages } from "@/lib/server/db/schema/files";
import { inScope, type Scope } from "@/lib/server/db/scope";
import type { Message } from "@/lib/threads/thread";
import type { Party } from "@/lib/trust/types";

/** One party's view of a connection's thread. */
export interface ThreadScope extends Scope {
  account: Address;
  number: number;
  caseId: string;
  holder: Address;
  party: Party;
}

/** How many messages each party can add to one case, and the bytes of files that one account can store. */
export const THREAD_LIMITS = { messages: 200, bytes: 500_000_000 };

/** A member also keeps the earlier cases under this number, and a holder those that were theirs. */
function visibleIn(thread: ThreadScope): SQL | undefined {
  const isCurrent = eq(messages.caseId, thread.caseId);
  const ofParty = {
    member: undefined,
    holder: or(isCurrent, eq(messages.holder, thread.holder)),
    agent: isCurrent,
  };
  return and(
    inScope(messages, thread),
    eq(messages.account, thread.account),
    eq(messages.number, thread.number),
    ofParty[thread.party],
  );
}

export async function listMessages(db: Database, thread: ThreadScope): Promise<Message[]> {
  const { id, party, author, text, time } = messages;
  const rows = await db
    .select({ id, party, author, text, time })
    .from(messages)
    .where(visibleIn(thread))
    .orderBy(id);
  const files = await db
    .select({
      messageId: attachments.messageId,
      file: { id: attachments.id, name: attachments.name, size: attachments.size },
    })
    .from(attachments)
    .where(
      inArray(
        attachments.messageId,
        rows.map((row) => row.id),
      ),
    )
    .orderBy(attachments.name);
  return rows.map((row) => ({
    ...row,
    files: files.filter(({ messageId }) => messageId === row.id).map(({ file }) => file),
  }));
}

export async function findAttachment(
  db: Database,
  thread: ThreadScope,
  id: string,
): Promise<{ name: string; bytes: Uint8Array } | undefined> {
  const [row] = await db
    .select({ name: attachments.name, bytes: attachments.bytes })
    .from(attachments)
    .innerJoin(messages, eq(messages.id, attachments.messageId))
    .where(and(eq(attachments.id, id), visibleIn(thread)));
  return row;
}

/** Gives the new message's id, or the name of the limit that it would pass. */
export async function addMessage(
  tx: Database,
  thread: ThreadScope,
  {
    files,
    ...message
  }: Pick<Message, "author" | "text" | "time"> & { files: { name: string; bytes: Uint8Array }[] },
): Promise<number | keyof typeof THREAD_LIMITS> {
  await takeTurn(tx, `messages ${message.author}`);
  const isOwn = eq(messages.author, message.author);
  const count = await tx.$count(messages, and(isOwn, visibleIn({ ...thread, party: "agent" })));
  if (count >= THREAD_LIMITS.messages) return "messages";
  const [stored] = await tx
    .select({ bytes: sum(attachments.size) })
    .from(attachments)
    .innerJoin(messages, eq(messages.id, attachments.messageId))
    .where(isOwn);
  if (
    files.reduce((total, { bytes }) => total + bytes.length, Number(stored?.bytes)) >
    THREAD_LIMITS.bytes
  )
    return "bytes";

  const [{ id = 0 } = {}] = await tx
    .insert(messages)
    .values({ ...thread, ...message })
    .returning({ id: messages.id });
  for (const file of files)
    await tx.insert(attachments).values({ ...file, messageId: id, size: file.bytes.length });
  return id;
}
