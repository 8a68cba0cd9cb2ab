import { LOG_PAGE_SIZE } from "@/lib/webhooks/types";
import { fromDatabase, withQueue } from "@/server/db/database";
import { readCount } from "@/server/http/params";
import { Refusal } from "@/server/http/refusal";
import { route, type Call } from "@/server/http/route";
import { resendBody } from "@/server/notices/bodies";
import { requireHolder } from "@/server/visitors/visitor";
import {
  listDeliveries,
  listWebhooks,
  removeWebhook,
  resendDelivery,
} from "@/server/webhooks/webhooks";

interface Params {
  id: string;
  webhook: string;
}

async function requireWebhook(call: Call<Params>): Promise<string> {
  const { scope, holder } = await requireHolder(call);
  const own = await fromDatabase((db) => listWebhooks(db, { ...scope, holder }));
  if (own.some(({ id }) => id === call.params.webhook)) return call.params.webhook;
  throw new Refusal(404, "This access has no such webhook.");
}

/** Its log, newest first. Pages count from 1. */
export const GET = route<Params>("read", async (call) => {
  const id = await requireWebhook(call);
  const offset = ((readCount(call.url, "page", 1_000_000) ?? 1) - 1) * LOG_PAGE_SIZE;
  const rows = await fromDatabase((db) =>
    listDeliveries(db, id, { offset, limit: LOG_PAGE_SIZE + 1 }),
  );
  return { items: rows.slice(0, LOG_PAGE_SIZE), hasNext: rows.length > LOG_PAGE_SIZE };
});

/** Sends one of its events again. */
export const POST = route<Params>("edit", async (call) => {
  const id = await requireWebhook(call);
  const { resend } = await call.readBody(resendBody);
  if (await withQueue((tx) => resendDelivery(tx, id, resend))) return { id: resend };
  throw new Refusal(404, "This webhook has no such event. Its log keeps 30 days.");
});

export const DELETE = route<Params>("edit", async (call) => {
  const id = await requireWebhook(call);
  await fromDatabase((db) => removeWebhook(db, id));
  return { id };
});
