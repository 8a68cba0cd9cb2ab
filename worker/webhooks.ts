import http from "node:http";
import https from "node:https";

import { Webhook as Signer } from "standardwebhooks";

import { toSeconds } from "@/server/db/scope";
import { findPending, recordTry } from "@/server/webhooks/webhooks";
import { ForbiddenUrl, resolveWebhookUrl } from "@/server/webhooks/webhookUrl";
import type { Handler } from "@/worker/consume";
import type { Parts } from "@/worker/context";

const TIMEOUT_SECONDS = 15;

/** Makes one try at a delivery, and writes what came of it in the holder's log. */
export function deliverWebhooks({ db, settings }: Parts): Handler<"webhook"> {
  return async ({ deliveryId: id }, { isLast }) => {
    const pending = await findPending(db, id);
    if (!pending) return;
    const { type, timestamp, data } = pending.event;
    const [body, now] = [JSON.stringify({ type, timestamp, data }), new Date()];
    const headers = {
      "content-type": "application/json",
      "user-agent": "Latchkey",
      "webhook-id": id,
      "webhook-timestamp": `${toSeconds(now)}`,
      "webhook-signature": new Signer(pending.secret).sign(id, now, body),
    };

    const answer = await post(pending.url, settings.webhookAllowHosts, { headers, body }).catch(
      describeMiss,
    );
    const isTaken = typeof answer === "number" && answer >= 200 && answer < 300;
    const result = typeof answer === "number" ? `HTTP ${answer}` : answer;
    await recordTry(db, id, {
      status: isTaken ? "delivered" : isLast ? "failed" : "pending",
      result,
    });
    if (!isTaken) throw new Error(result);
  };
}

/** Gives the answer's status. It connects to the addresses that were checked, follows no redirect and reads no body. */
async function post(
  text: string,
  allowedHosts: readonly string[],
  { headers, body }: { headers: Record<string, string>; body: string },
): Promise<number> {
  const { url, addresses } = await resolveWebhookUrl(text, allowedHosts);
  const options: https.RequestOptions & { autoSelectFamily: true } = {
    method: "POST",
    headers,
    agent: false,
    autoSelectFamily: true,
    lookup: (_host, _options, give) => give(null, addresses),
    signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1_000),
  };
  return new Promise((resolve, reject) => {
    (url.protocol === "https:" ? https : http)
      .request(url, options, (response) => resolve(response.destroy().statusCode ?? 0))
      .on("error", reject)
      .end(body);
  });
}

function describeMiss(error: NodeJS.ErrnoException): string {
  if (error instanceof ForbiddenUrl) return error.message;
  if (error.name === "AbortError") return `No answer in ${TIMEOUT_SECONDS} seconds.`;
  return `Could not connect (${error.code ?? "no reason given"}).`;
}
