import { and, desc, eq, inArray, isNotNull, lt, not } from "drizzle-orm";
import type { Address } from "viem";

import { type Invitee, MAX_INVITATIONS } from "@/lib/invitations/invitations";
import type { Invitation } from "@/lib/invitations/schemas";
import { createInvitationLinks } from "@/lib/sales/invitationLinks";
import { formatCount } from "@/lib/text/format";
import type { Settings } from "@/server/config/settings";
import type { Database } from "@/server/db/open";
import { takeTurn, type Transaction } from "@/server/db/queue";
import { type HolderScope, inTenure } from "@/server/db/scope";
import { Refusal } from "@/server/http/refusal";
import { invitations } from "@/server/invitations/tables";
import { hashEmail } from "@/server/notices/listeners";
import { addUnsubscribed } from "@/server/notices/recipients";

const { id, role, key, secret, name, email, isMailed } = invitations;
const SHOWN = { id, role, key, secret, name, email, isMailed };

/** Whether the server writes to people who have not asked it to. The demo's mailbox reaches nobody. */
export function mailsStrangers({ sellers, isDemo, mail }: Settings, holder: Address): boolean {
  return sellers.includes(holder) || (isDemo && !mail.smtpUrl);
}

/** Newest first, from below the id `before`. */
export async function listInvitations(
  db: Database,
  scope: HolderScope,
  { before, pageSize }: { before?: number; pageSize: number },
): Promise<{ items: Invitation[]; hasNext: boolean }> {
  const rows = await db
    .select(SHOWN)
    .from(invitations)
    .where(and(inTenure(invitations, scope), before ? lt(id, before) : undefined))
    .orderBy(desc(id))
    .limit(pageSize + 1);
  return { items: rows.slice(0, pageSize), hasNext: rows.length > pageSize };
}

/** Gives each person's invitation. An address that has one for this role keeps it, so a second import adds none. */
export function addInvitations(
  db: Database,
  scope: HolderScope,
  list: { role: number; addedIn: bigint; people: readonly Invitee[] },
): Promise<Invitation[]> {
  const people = list.people.map((person) => ({
    ...person,
    inbox: person.email ? hashEmail(person.email) : null,
  }));
  const inboxes = people.flatMap(({ inbox }) => inbox ?? []);
  const links = createInvitationLinks(people.length);
  const rows = links.flatMap((link, at) =>
    people[at] ? { ...scope, ...list, ...people[at], ...link } : [],
  );
  return db.transaction(async (tx) => {
    await takeTurn(tx, `invitations ${scope.accessId}`);
    const isKnown = and(
      inTenure(invitations, scope),
      eq(role, list.role),
      inArray(invitations.inbox, inboxes),
    );
    const known = await tx.select(SHOWN).from(invitations).where(isKnown);
    const added = await tx.insert(invitations).values(rows).onConflictDoNothing().returning(SHOWN);
    if ((await tx.$count(invitations, inTenure(invitations, scope))) > MAX_INVITATIONS)
      throw new Refusal(
        409,
        `An access can keep ${formatCount(MAX_INVITATIONS, "link")}. None of these was added.`,
      );
    await addUnsubscribed(
      tx,
      scope,
      people.flatMap((one) => (one.isUnsubscribed && one.email) || []),
    );
    return [...known, ...added];
  });
}

export async function removeInvitation(
  db: Database,
  scope: HolderScope,
  invitation: number,
): Promise<void> {
  await db.delete(invitations).where(and(inTenure(invitations, scope), eq(id, invitation)));
}

/** Queues mail for those that have an address and have had none, and says how many that is. */
export async function mailInvitations(
  tx: Transaction,
  scope: HolderScope,
  ids: number[],
): Promise<number> {
  const rows = await tx.db
    .update(invitations)
    .set({ isMailed: true })
    .where(
      and(
        inTenure(invitations, scope),
        inArray(id, ids),
        not(isMailed),
        isNotNull(invitations.inbox),
      ),
    )
    .returning({ id });
  await tx.enqueue(
    "bulk",
    rows.map((row) => ({ data: { invitation: row.id }, group: `invitations ${scope.accessId}` })),
  );
  return rows.length;
}
