import { z } from "zod";

import { MAX_ROLE_ID } from "@/lib/access/types";
import { supports } from "@/lib/config/features";
import { address, listOf } from "@/lib/http/schemas";
import { INVITATIONS_AT_ONCE } from "@/lib/invitations/invitations";
import { invitationSchema } from "@/lib/invitations/schemas";
import { MAX_LENGTHS } from "@/lib/people/people";
import { relayCall } from "@/lib/relay/relayCall";
import { EMAIL_ADVICE, isEmail } from "@/lib/text/email";
import { atAccess } from "@/server/access/params";
import { getDeployment } from "@/server/config/deployment";
import { getSettings } from "@/server/config/settings";
import { fromDatabase, withQueue } from "@/server/db/database";
import { requireService } from "@/server/health/services";
import { lineOf } from "@/server/http/fields";
import { countRow } from "@/server/http/limits";
import { countParam, wholeParam } from "@/server/http/params";
import { Refusal } from "@/server/http/refusal";
import { route } from "@/server/http/route";
import {
  addInvitations,
  listInvitations,
  mailInvitations,
  mailsStrangers,
  removeInvitation,
} from "@/server/invitations/invitations";
import { waitingJoins } from "@/server/invitations/tables";
import { relayBody } from "@/server/relay/bodies";
import { readRegistryCalls } from "@/server/relay/registryCalls";
import { readBlockNumber } from "@/server/visitors/standing";
import { anyVisitor, theHolder } from "@/server/visitors/visitor";

const AT_ONCE = `Send at most ${INVITATIONS_AT_ONCE} at once.`;

const invitee = z.object({
  name: lineOf(MAX_LENGTHS.name).default(""),
  email: z
    .string(EMAIL_ADVICE)
    .trim()
    .refine((text) => text === "" || isEmail(text), EMAIL_ADVICE)
    .default(""),
  isUnsubscribed: z.boolean().optional(),
});

export const invitationRoutes = [
  route({
    name: "GET /api/access/{id}/invitations",
    summary: "The invitation links, newest first",
    limit: "read",
    by: theHolder,
    params: atAccess,
    query: {
      before: countParam("before", Number.MAX_SAFE_INTEGER),
      pageSize: countParam("pageSize", INVITATIONS_AT_ONCE),
    },
    answer: listOf(invitationSchema).extend({ hasNext: z.boolean(), canMail: z.boolean() }),
    handle: async ({ caller: { scope }, query: { before, pageSize = 100 } }) => ({
      ...(await fromDatabase((db) => listInvitations(db, scope, { before, pageSize }))),
      canMail: mailsStrangers(getSettings(), scope.holder),
    }),
  }),
  route({
    name: "POST /api/access/{id}/invitations",
    summary: "Makes a link for each person. They work once the chain has their keys",
    limit: "edit",
    by: theHolder,
    params: atAccess,
    body: z.object({
      role: z.int().min(1).max(MAX_ROLE_ID),
      people: z.array(invitee).min(1).max(INVITATIONS_AT_ONCE, AT_ONCE),
    }),
    answer: listOf(invitationSchema),
    async handle({ request, caller: { scope, account }, body }) {
      if (!supports(getDeployment().contracts, "invitationLinks"))
        throw new Refusal(404, "These contracts are too old for invitation links.");
      await countRow(request.headers, account, body);
      const addedIn = await readBlockNumber();
      return { items: await fromDatabase((db) => addInvitations(db, scope, { ...body, addedIn })) };
    },
  }),
  route({
    name: "POST /api/access/{id}/invitations/mail",
    summary: "Mails these links, each once, for a holder whom SELLERS names",
    limit: "edit",
    by: theHolder,
    params: atAccess,
    body: z.object({ ids: z.array(z.int().min(1)).max(INVITATIONS_AT_ONCE, AT_ONCE) }),
    answer: z.object({ queued: z.int() }),
    async handle({ caller: { scope }, body }) {
      if (!mailsStrangers(getSettings(), scope.holder))
        throw new Refusal(
          403,
          "This site mails invitations only for sellers that it names. Download the links, and send them yourself.",
        );
      await requireService("mail");
      return { queued: await withQueue((tx) => mailInvitations(tx, scope, body.ids)) };
    },
  }),
  route({
    name: "DELETE /api/access/{id}/invitations/{invitation}",
    summary: "Forgets a link and its person. Only the chain can withdraw it",
    limit: "edit",
    by: theHolder,
    params: {
      ...atAccess,
      invitation: wholeParam(1, Number.MAX_SAFE_INTEGER, "An invitation's id is a whole number."),
    },
    answer: z.object({ id: z.int() }),
    async handle({ caller: { scope }, params: { invitation: id } }) {
      await fromDatabase((db) => removeInvitation(db, scope, id));
      return { id };
    },
  }),
  route({
    name: "PUT /api/access/{id}/waiting-join",
    summary: "Keeps a signed, free join, to be sent once the account's request is approved",
    limit: "relay",
    by: anyVisitor,
    params: atAccess,
    body: relayBody,
    answer: z.object({ account: address }),
    async handle({ request, caller: { scope, account }, body: signed }) {
      const { message } = signed;
      if (
        message.account !== account ||
        message.maxCost > 0n ||
        readRegistryCalls(message.data).some(({ accessId }) => accessId !== `${scope.accessId}`)
      )
        throw new Refusal(
          400,
          "This takes only the account's own call to this access, at no cost.",
        );
      await requireService("relayer");
      const waiting = {
        data: relayCall({ contracts: getDeployment().contracts, signed }).data,
        isApproved: false,
      };
      await countRow(request.headers, account, waiting);
      await fromDatabase((db) =>
        db
          .insert(waitingJoins)
          .values({ ...scope, account, ...waiting })
          .onConflictDoUpdate({
            target: [waitingJoins.deployment, waitingJoins.accessId, waitingJoins.account],
            set: waiting,
          }),
      );
      return { account };
    },
  }),
];
