// Posts and invitations: mail that a seller sends, and that is unsubscribed from one access at a time.
import { eq } from "drizzle-orm";
import { type Address, zeroAddress } from "viem";

import { getBareAccess } from "@/lib/access/access";
import { getRoster } from "@/lib/access/roster";
import { getChainHead } from "@/lib/chain/time";
import { supports } from "@/lib/config/features";
import { findBookedRoles } from "@/lib/content/content";
import { getStanding } from "@/lib/guard/check";
import { invitationPath } from "@/lib/invitations/invitations";
import type { Letter } from "@/lib/notices/schemas";
import { serves } from "@/lib/policy/policy";
import { isFor, postPath } from "@/lib/posts/posts";
import { getInvitationLinks } from "@/lib/sales/invitationLinks";
import { isolate } from "@/lib/text/direction";
import { isEmail } from "@/lib/text/email";
import { inTransaction } from "@/server/db/queue";
import type { Scope } from "@/server/db/scope";
import { mailsStrangers } from "@/server/invitations/invitations";
import { invitations } from "@/server/invitations/tables";
import { describeAbout } from "@/server/notices/describe";
import { findListener } from "@/server/notices/listeners";
import { keepUnsent } from "@/server/notices/notice";
import { admitRecipient } from "@/server/notices/recipients";
import { findProfile } from "@/server/people/people";
import { readPolicy } from "@/server/policy/policy";
import { posts } from "@/server/posts/tables";
import type { Parts } from "@/worker/context";
import type { Mail } from "@/worker/mail/mail";

const ROSTER_PAGE_SIZE = 500;

/** A mailing reads its sender from the chain again after this long. */
const SENDER_MS = 5_000;

interface Sender {
  holder: Address | undefined;
  /** Its name, in quotes. */
  access: string;
  now: bigint;
}

const lastSenders = new WeakMap<Parts, Sender & { accessId: bigint; readAt: number }>();

async function findSender(parts: Parts, accessId: bigint): Promise<Sender> {
  const {
    client,
    deployment: { contracts },
  } = parts;
  const last = lastSenders.get(parts);
  if (last?.accessId === accessId && performance.now() - last.readAt < SENDER_MS) return last;
  const [access, { name }, { now }] = await Promise.all([
    getBareAccess(client, { contracts, accessId }),
    describeAbout(client, contracts, { accessId: `${accessId}`, account: zeroAddress, number: 0 }),
    getChainHead(client),
  ]);
  const sender = { holder: access?.holder, access: `“${name}”`, now };
  lastSenders.set(parts, { ...sender, accessId, readAt: performance.now() });
  return sender;
}

/**
 * Queues a post for one page of the roster, and then the next page. That waits behind these, so the
 * queue stays short, and other sellers' mail gets its turn in between.
 */
export async function queuePost(
  parts: Parts,
  { post: id, offset }: { post: number; offset: number },
): Promise<void> {
  const { db, client, deployment } = parts;
  const [post] = await db.select().from(posts).where(eq(posts.id, id));
  if (!post) return;
  const page = await getRoster(client, {
    ...deployment,
    accessId: post.accessId,
    offset,
    limit: ROSTER_PAGE_SIZE,
  });
  const members = page.filter(({ status, role }) => status === "open" && isFor(post, [role]));
  await inTransaction(parts, async (tx) => {
    const unsent = await keepUnsent(
      tx.db,
      post.deployment,
      members.map(({ account: to }) => ({ to, key: `post ${id}` })),
    );
    await tx.enqueue(
      "bulk",
      unsent.map(({ to }) => ({ data: { post: id, to }, group: `post ${id}` })),
    );
    if (page.length === ROSTER_PAGE_SIZE)
      await tx.enqueue("bulk", [
        { data: { post: id, offset: offset + ROSTER_PAGE_SIZE }, group: `post ${id}` },
      ]);
  });
}

/** Undefined unless the account could read the post on its page just now. */
export async function preparePost(
  parts: Parts,
  { post: id, to }: { post: number; to: Address },
): Promise<Mail | undefined> {
  const { db, client, deployment } = parts;
  const [[post], listener] = await Promise.all([
    db.select().from(posts).where(eq(posts.id, id)),
    findListener(db, to),
  ]);
  if (!post || !listener?.email) return undefined;
  const sender = await findSender(parts, post.accessId);
  const mayRead = async (readsAll: boolean): Promise<boolean> => {
    const { holdings } = await getStanding(client, {
      ...deployment,
      accessId: post.accessId,
      account: to,
      readsAll,
    });
    return isFor(post, findBookedRoles(holdings, sender.now));
  };
  // For most members, the one call for their first connection settles it.
  const hasMore = supports(deployment.contracts, "severalConnections");
  if (!(await mayRead(false)) && !(hasMore && (await mayRead(true)))) return undefined;
  return fromSeller(parts, post, listener.email, ({ access }) => ({
    subject: post.title,
    paragraphs: [`From ${access}`],
    markdown: post.markdown,
    link: { label: "Read it online", path: postPath(post.accessId, id) },
  }));
}

/** Undefined if the link has been used or forgotten meanwhile. */
export async function prepareInvitation(parts: Parts, id: number): Promise<Mail | undefined> {
  const { db, client, deployment, settings } = parts;
  const [invitation] = await db.select().from(invitations).where(eq(invitations.id, id));
  if (!invitation || !mailsStrangers(settings, invitation.holder)) return undefined;
  const { accessId, key, email } = invitation;
  const [link] = await getInvitationLinks(client, { ...deployment, accessId, keys: [key] });
  if (link?.status === "claimed") return undefined;
  if (link?.status !== "open") throw new Error("The chain does not have this link yet.");
  return fromSeller(parts, invitation, email, ({ access, seller }) => ({
    subject: `You are invited to ${access}`,
    paragraphs: [
      `${seller ? `${isolate(seller)} has made` : "Here is"} a link for you alone. It works once.`,
      "You see the price, if there is one, before you accept. You need no wallet to look.",
    ],
    link: { label: "See the invitation", path: invitationPath(accessId, invitation) },
  }));
}

/** Undefined if the address has unsubscribed from this access. */
async function fromSeller(
  parts: Parts,
  { deployment, accessId }: Scope,
  to: string,
  write: (names: { access: string; seller: string | undefined }) => Letter,
): Promise<Mail | undefined> {
  const { holder, access } = await findSender(parts, accessId);
  if (!holder || !serves(await readPolicy(parts), { accessId, holder })) return undefined;
  const token = await admitRecipient(parts.db, { deployment, accessId }, to);
  if (!token) return undefined;
  const profile = await findProfile(parts.db, holder);
  return {
    to,
    letter: write({ access, seller: profile?.name }),
    replyTo: profile && isEmail(profile.contact) ? profile.contact : undefined,
    unsubscribe: {
      path: `/api/posts/unsubscribe?token=${token}`,
      why: `You get this from ${access}. Unsubscribing stops its posts and invitations, and nothing else.`,
    },
  };
}
