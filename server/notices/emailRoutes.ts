import type { Address } from "viem";
import { z } from "zod";

import { address } from "@/lib/http/schemas";
import { type MailSettings, mailSettingsSchema } from "@/lib/notices/schemas";
import { fromDatabase, withQueue } from "@/server/db/database";
import { nameDeployment } from "@/server/db/deploymentName";
import { requireService } from "@/server/health/services";
import { seeOther } from "@/server/http/answers";
import { tokenParam } from "@/server/http/params";
import { Refusal } from "@/server/http/refusal";
import { anyone, route } from "@/server/http/route";
import { emailBody } from "@/server/notices/bodies";
import {
  askToConfirm,
  confirmEmail,
  eraseEmail,
  findConfirming,
  findListener,
  MAX_CONFIRMATIONS,
  unsubscribe,
} from "@/server/notices/listeners";
import { releaseNotices } from "@/server/notices/notice";
import { setUnsubscribed } from "@/server/notices/recipients";
import { recheck } from "@/server/notices/watches";
import { anyAccount, findAccount } from "@/server/session/session";

const TOO_MANY = {
  account: `An account can ask for ${MAX_CONFIRMATIONS.account} confirmations a day. Try again tomorrow.`,
  inbox: `That address has had ${MAX_CONFIRMATIONS.inbox} confirmations today. Try again tomorrow.`,
};

async function describe(account: Address): Promise<MailSettings> {
  const { email = null, pendingEmail = null } =
    (await fromDatabase((db) => findListener(db, account))) ?? {};
  return { email, pendingEmail };
}

/** Mails the link that confirms an address, or refuses. */
export async function sendConfirmation(asker: {
  account: Address;
  email: string;
  timeZone: string;
}): Promise<void> {
  await requireService("mail");
  await withQueue(async (tx) => {
    const asked = await askToConfirm(tx.db, asker);
    if ("limit" in asked) throw new Refusal(429, TOO_MANY[asked.limit]);
    await tx.enqueue("mail", [{ data: { confirms: asked.token }, group: asker.account }]);
  });
}

async function confirm(token: string): Promise<Address> {
  const deployment = await nameDeployment();
  return withQueue(async (tx) => {
    const account = await confirmEmail(tx.db, token);
    if (!account)
      throw new Refusal(404, "This link has been used, or is over a day old. Ask for a new one.");
    // Deadlines that are running already are news to this address.
    await recheck(tx.db, deployment, { party: account });
    await releaseNotices(tx, deployment, account);
    return account;
  });
}

export const emailRoutes = [
  route({
    name: "GET /api/me/email",
    summary: "The account's address for notices",
    limit: "read",
    by: anyAccount,
    answer: mailSettingsSchema,
    handle: ({ caller }) => describe(caller),
  }),
  route({
    name: "PUT /api/me/email",
    summary: "Mails a link that confirms an address",
    limit: "mail",
    by: anyAccount,
    body: emailBody,
    answer: mailSettingsSchema,
    async handle({ caller: account, body }) {
      await sendConfirmation({ account, ...body });
      return describe(account);
    },
  }),
  route({
    name: "DELETE /api/me/email",
    summary: "Erases the address",
    limit: "edit",
    by: anyAccount,
    answer: mailSettingsSchema,
    async handle({ caller: account }) {
      await fromDatabase((db) => eraseEmail(db, account));
      return describe(account);
    },
  }),
  // Mail servers open links to scan them, so this confirms by itself only in a browser that is
  // signed in as its account. Anywhere else it leads to a button.
  route({
    name: "GET /api/me/email/confirm",
    summary: "The link in a confirmation",
    limit: "read",
    by: anyone,
    query: { token: tokenParam },
    answer: "redirect",
    async handle(call) {
      const { token } = call.query;
      const [account, asker] = await Promise.all([
        findAccount(call),
        fromDatabase((db) => findConfirming(db, token)),
      ]);
      const isOwn = account !== undefined && account === asker?.account;
      if (isOwn) await confirm(token);
      return seeOther(isOwn ? "/email?confirmed" : `/email?confirm=${token}`, call.headers);
    },
  }),
  route({
    name: "POST /api/me/email/confirm",
    summary: "Confirms an address",
    limit: "edit",
    by: anyone,
    query: { token: tokenParam },
    answer: z.object({ account: address }),
    handle: async ({ query }) => ({ account: await confirm(query.token) }),
  }),
  route({
    name: "GET /api/me/email/unsubscribe",
    summary: "The link at the foot of a mail",
    limit: "read",
    by: anyone,
    query: { token: tokenParam },
    answer: "redirect",
    handle: async ({ query, headers }) => seeOther(`/email?unsubscribe=${query.token}`, headers),
  }),
  route({
    name: "POST /api/me/email/unsubscribe",
    summary: "Unsubscribes in one click (RFC 8058). A second changes nothing",
    limit: "unsubscribe",
    by: anyone,
    query: { token: tokenParam },
    answer: z.object({ email: z.null() }),
    async handle({ query }) {
      await fromDatabase((db) => unsubscribe(db, query.token));
      return { email: null };
    },
  }),
  route({
    name: "GET /api/posts/unsubscribe",
    summary: "The link at the foot of a post or an invitation",
    limit: "read",
    by: anyone,
    query: { token: tokenParam },
    answer: "redirect",
    handle: async ({ query, headers }) => seeOther(`/email?leave=${query.token}`, headers),
  }),
  route({
    name: "POST /api/posts/unsubscribe",
    summary: "Stops one access's posts and invitations, in one click (RFC 8058)",
    limit: "unsubscribe",
    by: anyone,
    query: { token: tokenParam },
    answer: z.object({ isUnsubscribed: z.boolean() }),
    async handle({ query }) {
      await fromDatabase((db) => setUnsubscribed(db, query.token, true));
      return { isUnsubscribed: true };
    },
  }),
  route({
    name: "DELETE /api/posts/unsubscribe",
    summary: "Takes that back",
    limit: "edit",
    by: anyone,
    query: { token: tokenParam },
    answer: z.object({ isUnsubscribed: z.boolean() }),
    async handle({ query }) {
      await fromDatabase((db) => setUnsubscribed(db, query.token, false));
      return { isUnsubscribed: false };
    },
  }),
];
