// What a seller writes is unsubscribed from one access at a time, and apart from notices.
import { eq } from "drizzle-orm";

import type { Database } from "@/server/db/open";
import type { Scope } from "@/server/db/scope";
import { newToken } from "@/server/db/token";
import { hashEmail } from "@/server/notices/listeners";
import { recipients } from "@/server/notices/tables";

const KEY = [recipients.deployment, recipients.accessId, recipients.inbox];

/** The token with which an address unsubscribes from this access. Undefined once it has. */
export async function admitRecipient(
  db: Database,
  scope: Scope,
  email: string,
): Promise<string | undefined> {
  const inbox = hashEmail(email);
  const [row] = await db
    .insert(recipients)
    .values({ ...scope, inbox, token: newToken() })
    .onConflictDoUpdate({ target: KEY, set: { inbox } })
    .returning();
  return row?.isUnsubscribed ? undefined : row?.token;
}

/** For those who had unsubscribed where a list came from. One that is known here keeps its own wish. */
export async function addUnsubscribed(
  db: Database,
  scope: Scope,
  emails: readonly string[],
): Promise<void> {
  const rows = emails.map((email) => ({
    ...scope,
    inbox: hashEmail(email),
    token: newToken(),
    isUnsubscribed: true,
  }));
  if (rows.length > 0) await db.insert(recipients).values(rows).onConflictDoNothing();
}

export async function setUnsubscribed(
  db: Database,
  token: string,
  isUnsubscribed: boolean,
): Promise<void> {
  await db.update(recipients).set({ isUnsubscribed }).where(eq(recipients.token, token));
}
