import type { Address } from "viem";

import { BLANK_PROFILE, checkContact } from "@/lib/people/people";
import { contactSchema, profileSchema } from "@/lib/people/schemas";
import { foldEmail } from "@/lib/text/email";
import { atAccess } from "@/server/access/params";
import { findSettings } from "@/server/access/settings";
import { fromDatabase } from "@/server/db/database";
import { scopeOf } from "@/server/db/deploymentName";
import { countRequest, countRow } from "@/server/http/limits";
import { Refusal } from "@/server/http/refusal";
import { route } from "@/server/http/route";
import { sendConfirmation } from "@/server/notices/emailRoutes";
import { findConfirming, findListener } from "@/server/notices/listeners";
import { contactBody, profileBody } from "@/server/people/bodies";
import { findProfile, recallContact, savePerson, saveProfile } from "@/server/people/people";
import { anyAccount } from "@/server/session/session";
import { anyVisitor } from "@/server/visitors/visitor";

/** Has an address confirmed for notices, unless that is done or under way. It never stops a checkout. */
async function startNotices(
  { headers }: Request,
  asker: { account: Address; email: string; timeZone: string },
): Promise<void> {
  const listener = await fromDatabase((db) => findListener(db, asker.account));
  const isAsked =
    listener?.confirmToken &&
    (await fromDatabase((db) => findConfirming(db, listener.confirmToken ?? "")));
  const known = [listener?.email, isAsked && listener.pendingEmail];
  if (known.some((one) => one && foldEmail(one) === foldEmail(asker.email))) return;
  try {
    await countRequest(headers, "mail", asker.account);
    await sendConfirmation(asker);
  } catch (error) {
    // The buyer's page then offers to set notices up.
    if (!(error instanceof Refusal)) throw error;
  }
}

export const peopleRoutes = [
  route({
    name: "GET /api/me/profile",
    summary: "The account's profile as a seller",
    limit: "read",
    by: anyAccount,
    answer: profileSchema,
    handle: async ({ caller }) =>
      (await fromDatabase((db) => findProfile(db, caller))) ?? BLANK_PROFILE,
  }),
  route({
    name: "PUT /api/me/profile",
    summary: "Replaces it. `name` and `contact` show on the account's accesses",
    limit: "edit",
    by: anyAccount,
    body: profileBody,
    answer: profileSchema,
    async handle({ request, caller, body }) {
      await countRow(request.headers, caller, body);
      await fromDatabase((db) => saveProfile(db, caller, body));
      return body;
    },
  }),
  route({
    name: "GET /api/access/{id}/contact",
    summary: "The name and email address that the account gave here, or else last gave anywhere",
    limit: "read",
    by: anyAccount,
    params: atAccess,
    answer: contactSchema,
    async handle({ caller, params }) {
      const scope = await scopeOf(params.id);
      return fromDatabase((db) => recallContact(db, scope, caller));
    },
  }),
  route({
    name: "PUT /api/access/{id}/contact",
    summary: "Gives them to the holder, and mails a new address its confirmation",
    limit: "edit",
    by: anyVisitor,
    params: atAccess,
    body: contactBody,
    answer: contactSchema,
    async handle({ request, caller: { scope, account }, body }) {
      const { asks } = await fromDatabase((db) => findSettings(db, scope));
      const contact = { name: "", email: "" };
      for (const field of ["name", "email"] as const) {
        if (asks[field] !== "off") contact[field] = body[field];
        const problem = checkContact(field, contact[field], asks);
        if (problem) throw new Refusal(400, problem);
      }
      await countRow(request.headers, account, contact);
      await fromDatabase((db) => savePerson(db, scope, { account, ...contact }));
      if (contact.email)
        await startNotices(request, { account, email: contact.email, timeZone: body.timeZone });
      return contact;
    },
  }),
];
