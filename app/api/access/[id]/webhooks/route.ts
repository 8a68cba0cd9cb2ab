import { MAX_WEBHOOKS } from "@/lib/webhooks/types";
import { getChainClient } from "@/server/chain/chainClient";
import { getSettings } from "@/server/config/settings";
import { fromDatabase } from "@/server/db/database";
import { requireService } from "@/server/health/services";
import { fromChain, Refusal, unavailable } from "@/server/http/refusal";
import { route } from "@/server/http/route";
import { webhookBody } from "@/server/notices/bodies";
import { requireHolder } from "@/server/visitors/visitor";
import { addWebhook, listWebhooks } from "@/server/webhooks/webhooks";
import { ForbiddenUrl, resolveWebhookUrl } from "@/server/webhooks/webhookUrl";

export const GET = route<{ id: string }>("read", async (call) => {
  const { scope, holder } = await requireHolder(call);
  return { items: await fromDatabase((db) => listWebhooks(db, { ...scope, holder })) };
});

export const POST = route<{ id: string }>("edit", async (call) => {
  const { scope, holder } = await requireHolder(call);
  const body = await call.readBody(webhookBody);
  const { url } = await resolveWebhookUrl(body.url, getSettings().webhookAllowHosts).catch(
    (error: unknown) => {
      if (error instanceof ForbiddenUrl) throw new Refusal(400, error.message);
      throw unavailable("The host's address can't be looked up just now. Try again.", error);
    },
  );
  await requireService("worker");

  const addedIn = await fromChain(getChainClient().getBlockNumber());
  const added = await fromDatabase((db) =>
    addWebhook(db, { ...scope, holder }, { url: url.href, addedIn }),
  );
  if (added === "repeated")
    throw new Refusal(409, "This URL gets the events already. For a new secret, remove it first.");
  if (added === "tooMany")
    throw new Refusal(409, `An access can have ${MAX_WEBHOOKS} webhooks. Remove one first.`);
  return added;
});
