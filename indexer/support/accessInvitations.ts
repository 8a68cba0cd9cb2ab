// No event says that an invitation was used up, so this follows the registry's rules for it.
import type { Context } from "ponder:registry";
import { access, accessConnection, accessInvitation, accessRole } from "ponder:schema";

import {
  currentKey,
  findConnection,
  saveConnection,
  type ConnectionKey,
  type MemberKey,
} from "@/indexer/support/accessConnections";

export async function findInvitations({ db }: Context, key: MemberKey): Promise<number[]> {
  const { accessId, account } = key;
  return (await db.find(accessInvitation, { accessId, account }))?.roles ?? [];
}

/** The one way to change an account's invitations, which keeps its request in step. */
export async function saveInvitations(
  context: Context,
  { accessId, account }: MemberKey,
  invitation: { roles: number[]; time?: bigint },
): Promise<void> {
  const { db } = context;
  const key = { accessId, account };
  const { roles, time = 0n } = invitation;
  if (roles.length === 0) await db.delete(accessInvitation, key);
  else
    await db
      .insert(accessInvitation)
      .values({ ...key, roles, time })
      .onConflictDoUpdate(invitation);

  const request = await db.find(accessConnection, currentKey({ ...key, number: 0 }));
  if (request?.status !== "requested") return;
  await saveConnection(context, request, { isInvited: roles.includes(request.role) });
}

/**
 * Uses up an invitation if the registry did. Where entry is by invitation, a new connection and a
 * free renewal need one. So do new terms in a role that has closed since the member came in.
 */
export async function spendInvitation(
  context: Context,
  key: ConnectionKey,
  cause: { isNew?: boolean; isFree?: boolean; hasNewTerms?: boolean },
): Promise<void> {
  const { db } = context;
  const { accessId, role, passedClosedRole } = await findConnection(context, key);
  const isClosed = (await db.find(accessRole, { accessId, role }))?.invitationOnly ?? false;
  const isPublic = (await db.find(access, { id: accessId }))?.settings?.accessibility === "public";
  const needsOne =
    cause.isNew || cause.isFree
      ? isClosed || !isPublic
      : cause.hasNewTerms && isClosed && !passedClosedRole;
  if (!needsOne) return;

  if (isClosed) await saveConnection(context, key, { passedClosedRole: true });
  const roles = await findInvitations(context, key);
  if (!roles.includes(role)) return;
  await saveInvitations(context, key, { roles: roles.filter((other) => other !== role) });
}
