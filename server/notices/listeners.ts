// Each account's email address and calendar feed.
import { createHash } from "node:crypto";

import { and, eq, gt, inArray, isNotNull, isNull, lt, or, sql } from "drizzle-orm";
import type { Address } from "viem";

import { foldEmail } from "@/lib/text/email";
import type { Database } from "@/server/db/open";
import { takeTurn } from "@/server/db/queue";
import { newToken } from "@/server/db/token";
import { confirmations, heldNotices, listeners } from "@/server/notices/tables";

export type Listener = typeof listeners.$inferSelect;

/** Confirmations in a day, on all servers together. */
export const MAX_CONFIRMATIONS = { account: 5, inbox: 3 };

const A_DAY_AGO = sql`now() - interval '1 day'`;

export async function findListener(db: Database, account: Address): Promise<Listener | undefined> {
  const [row] = await db.select().from(listeners).where(eq(listeners.account, account));
  return row;
}

/** Those of these accounts that have a confirmed address. */
export async function findMailed(db: Database, accounts: Address[]): Promise<Set<Address>> {
  const rows = await db
    .select({ account: listeners.account })
    .from(listeners)
    .where(and(inArray(listeners.account, [...new Set(accounts)]), isNotNull(listeners.email)));
  return new Set(rows.map(({ account }) => account));
}

/** Those of these accounts whose first address has yet to be confirmed. */
export async function findAwaited(db: Database, accounts: Address[]): Promise<Set<Address>> {
  const { account, email, pendingEmail } = listeners;
  const rows = await db
    .select({ account })
    .from(listeners)
    .where(and(inArray(account, accounts), isNull(email), isNotNull(pendingEmail)))
    // A confirmation waits, so that it can't slip in between this and the holding.
    .for("share");
  return new Set(rows.map((row) => row.account));
}

/** Notes an address that is yet to be confirmed, and gives its link's token or the limit that stops it. */
export async function askToConfirm(
  tx: Database,
  { account, email, timeZone }: { account: Address; email: string; timeZone: string },
): Promise<{ token: string } | { limit: keyof typeof MAX_CONFIRMATIONS }> {
  await takeTurn(tx, "confirmations");
  await tx.delete(confirmations).where(lt(confirmations.at, A_DAY_AGO));
  const inbox = inboxOf(email);
  const sent = await tx
    .select()
    .from(confirmations)
    .where(or(eq(confirmations.account, account), eq(confirmations.inbox, inbox)));
  if (sent.filter((one) => one.account === account).length >= MAX_CONFIRMATIONS.account)
    return { limit: "account" };
  if (sent.filter((one) => one.inbox === inbox).length >= MAX_CONFIRMATIONS.inbox)
    return { limit: "inbox" };

  await tx.insert(confirmations).values({ account, inbox });
  const token = newToken();
  await save(tx, account, {
    timeZone,
    pendingEmail: email,
    confirmToken: token,
    askedAt: new Date(),
  });
  return { token };
}

/** The account that a confirmation's link is for, while that works: once, and for a day. */
export async function findConfirming(db: Database, token: string): Promise<Listener | undefined> {
  const [row] = await db
    .select()
    .from(listeners)
    .where(and(eq(listeners.confirmToken, token), gt(listeners.askedAt, A_DAY_AGO)));
  return row;
}

/** Gives the account, or undefined if the link does not work. */
export async function confirmEmail(db: Database, token: string): Promise<Address | undefined> {
  const [row] = await db
    .update(listeners)
    .set({
      email: sql`${listeners.pendingEmail}`,
      unsubscribeToken: newToken(),
      pendingEmail: null,
      confirmToken: null,
    })
    .where(and(eq(listeners.confirmToken, token), gt(listeners.askedAt, A_DAY_AGO)))
    .returning();
  return row?.account;
}

export async function eraseEmail(db: Database, account: Address): Promise<void> {
  await db.delete(heldNotices).where(eq(heldNotices.account, account));
  await db
    .update(listeners)
    .set({ email: null, unsubscribeToken: null, pendingEmail: null, confirmToken: null })
    .where(eq(listeners.account, account));
}

/** Forgets the address that a mail went to. A new one that waits to be confirmed stays. */
export async function unsubscribe(db: Database, token: string): Promise<void> {
  await db
    .update(listeners)
    .set({ email: null, unsubscribeToken: null })
    .where(eq(listeners.unsubscribeToken, token));
}

/** Gives the account a new feed, in place of any that it had. */
export async function renewFeed(db: Database, account: Address): Promise<string> {
  const feedToken = newToken();
  await save(db, account, { feedToken });
  return feedToken;
}

export async function findFeedOwner(db: Database, token: string): Promise<Address | undefined> {
  const [row] = await db.select().from(listeners).where(eq(listeners.feedToken, token));
  return row?.account;
}

async function save(db: Database, account: Address, changes: Partial<Listener>): Promise<void> {
  await db
    .insert(listeners)
    .values({ ...changes, account })
    .onConflictDoUpdate({ target: listeners.account, set: changes });
}

/** Many providers deliver `a.b+c@…` to `ab@…`, so those share a limit, as do a domain's spellings. */
function inboxOf(email: string): string {
  return hashEmail(foldEmail(email).replace(/\+.*(?=@)|\.(?=.*@)/g, ""));
}

export function hashEmail(email: string): string {
  return createHash("sha256").update(foldEmail(email)).digest("hex");
}
