import { z } from "zod";

import { listOf } from "@/lib/http/schemas";
import { LOG_PAGE_SIZE, MAX_WEBHOOKS } from "@/lib/webhooks/limits";
import { deliverySchema, webhookSchema } from "@/lib/webhooks/schemas";
import { atAccess } from "@/server/access/params";
import { getSettings } from "@/server/config/settings";
import { fromDatabase, withQueue } from "@/server/db/database";
import { requireService } from "@/server/health/services";
import { countParam } from "@/server/http/params";
import { ForbiddenUrl, resolvePublicUrl } from "@/server/http/publicUrl";
import { Refusal, unavailable } from "@/server/http/refusal";
import { type Caller, route } from "@/server/http/route";
import { readBlockNumber } from "@/server/visitors/standing";
import { theHolder } from "@/server/visitors/visitor";
import {
  addWebhook,
  listDeliveries,
  listWebhooks,
  removeWebhook,
  resendDelivery,
} from "@/server/webhooks/webhooks";

const webhookBody = z.object({
  url: z.string("Expected a URL.").trim().max(1_000, "A URL can have at most 1,000 characters."),
});

const resendBody = z.object({ resend: z.uuid("Expected the id of an event in the log.") });

/** Admits the holder, and gives the webhook's id. */
const itsHolder: Caller<string, { id: bigint; webhook: string }> = {
  name: theHolder.name,
  async admit(call) {
    const { scope } = await theHolder.admit(call);
    const own = await fromDatabase((db) => listWebhooks(db, scope));
    if (own.some(({ id }) => id === call.params.webhook)) return call.params.webhook;
    throw new Refusal(404, "This access has no such webhook.");
  },
};

export const webhookRoutes = [
  route({
    name: "GET /api/access/{id}/webhooks",
    summary: "The webhooks",
    limit: "read",
    by: theHolder,
    params: atAccess,
    answer: listOf(webhookSchema),
    handle: async ({ caller: { scope } }) => ({
      items: await fromDatabase((db) => listWebhooks(db, scope)),
    }),
  }),
  route({
    name: "POST /api/access/{id}/webhooks",
    summary: "Adds a webhook, and gives its id and secret",
    limit: "edit",
    by: theHolder,
    params: atAccess,
    body: webhookBody,
    answer: z.object({ id: z.uuid(), secret: z.string() }),
    async handle({ caller: { scope }, body }) {
      const { url } = await resolvePublicUrl(body.url, getSettings().webhookAllowHosts).catch(
        (error: unknown) => {
          if (error instanceof ForbiddenUrl) throw new Refusal(400, error.message);
          throw unavailable("The host's address can't be looked up just now. Try again.", error);
        },
      );
      await requireService("worker");

      const addedIn = await readBlockNumber();
      const added = await fromDatabase((db) => addWebhook(db, scope, { url: url.href, addedIn }));
      if (added === "repeated")
        throw new Refusal(
          409,
          "This URL gets the events already. For a new secret, remove it first.",
        );
      if (added === "tooMany")
        throw new Refusal(409, `An access can have ${MAX_WEBHOOKS} webhooks. Remove one first.`);
      return added;
    },
  }),
  route({
    name: "GET /api/access/{id}/webhooks/{webhook}",
    summary: "A webhook's log, newest first. Pages count from 1",
    limit: "read",
    by: itsHolder,
    params: { ...atAccess, webhook: z.string() },
    query: { page: countParam("page", 1_000_000) },
    answer: listOf(deliverySchema).extend({ hasNext: z.boolean() }),
    async handle({ caller: id, query: { page = 1 } }) {
      const offset = (page - 1) * LOG_PAGE_SIZE;
      const rows = await fromDatabase((db) =>
        listDeliveries(db, id, { offset, limit: LOG_PAGE_SIZE + 1 }),
      );
      return { items: rows.slice(0, LOG_PAGE_SIZE), hasNext: rows.length > LOG_PAGE_SIZE };
    },
  }),
  route({
    name: "POST /api/access/{id}/webhooks/{webhook}",
    summary: "Sends an event again",
    limit: "edit",
    by: itsHolder,
    params: { ...atAccess, webhook: z.string() },
    body: resendBody,
    answer: z.object({ id: z.uuid() }),
    async handle({ caller: id, body: { resend } }) {
      if (await withQueue((tx) => resendDelivery(tx, id, resend))) return { id: resend };
      throw new Refusal(404, "This webhook has no such event. Its log keeps 30 days.");
    },
  }),
  route({
    name: "DELETE /api/access/{id}/webhooks/{webhook}",
    summary: "Removes a webhook",
    limit: "edit",
    by: itsHolder,
    params: { ...atAccess, webhook: z.string() },
    answer: z.object({ id: z.uuid() }),
    async handle({ caller: id }) {
      await fromDatabase((db) => removeWebhook(db, id));
      return { id };
    },
  }),
];
