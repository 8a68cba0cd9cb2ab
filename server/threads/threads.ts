import { and, eq, inArray, or, type SQL } from "drizzle-orm";
import type { Address } from "viem";

import type { Message } from "@/lib/threads/schemas";
import type { Party } from "@/lib/trust/types";
import type { Database } from "@/server/db/open";
import { inScope, type Scope } from "@/server/db/scope";
import { Refusal } from "@/server/http/refusal";
import { attachments, messages } from "@/server/threads/tables";
import { checkRoom, lockStorage, takeRoom, type Need } from "@/server/uploads/storage";

/** One party's view of a connection's thread. */
export interface ThreadScope extends Scope {
  account: Address;
  number: number;
  caseId: string;
  holder: Address;
  party: Party;
}

/** That each party can add to one case. */
const MAX_MESSAGES = 200;
/** What a message or a file counts for beside its contents. */
const ROW_BYTES = 200;

/** Who writes, and the room that they write into. */
export type Writer = Required<Pick<Need, "account" | "share" | "limit">>;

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

/** Refuses a writer who has no message left, or no room for one with this many bytes of files. */
export async function checkWriter(
  db: Database,
  thread: ThreadScope,
  by: Writer,
  fileBytes = 0,
): Promise<void> {
  const isOwn = and(eq(messages.author, by.account), visibleIn({ ...thread, party: "agent" }));
  if ((await db.$count(messages, isOwn)) >= MAX_MESSAGES)
    throw new Refusal(409, `Each party can write ${MAX_MESSAGES} messages in one thread.`);
  await checkRoom(db, { ...by, bytes: ROW_BYTES + fileBytes, hasFiles: fileBytes > 0 });
}

/** Gives the new message's id, or refuses it. */
export async function addMessage(
  tx: Database,
  thread: ThreadScope,
  by: Writer,
  {
    files,
    ...message
  }: Pick<Message, "text" | "time"> & { files: { name: string; bytes: Uint8Array }[] },
): Promise<number> {
  await lockStorage(tx);
  await checkWriter(tx, thread, by);
  const sizes = [Buffer.byteLength(message.text), ...files.map(({ bytes }) => bytes.length)];
  const bytes = sizes.reduce((total, size) => total + ROW_BYTES + size, 0);
  await takeRoom(tx, { ...by, bytes, hasFiles: files.length > 0 });

  const [{ id = 0 } = {}] = await tx
    .insert(messages)
    .values({ ...thread, ...message, author: by.account })
    .returning({ id: messages.id });
  for (const file of files)
    await tx.insert(attachments).values({ ...file, messageId: id, size: file.bytes.length });
  return id;
}
