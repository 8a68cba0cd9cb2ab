import { Webhook as Signer } from "standardwebhooks";

import { toSeconds } from "@/server/db/scope";
import { describeMiss, requestPublic } from "@/server/http/publicUrl";
import { findPending, recordTry } from "@/server/webhooks/webhooks";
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

    const request = {
      method: "POST",
      headers,
      body,
      signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1_000),
    };
    // Nothing of the answer is read but its status.
    const answer = await requestPublic(pending.url, settings.webhookAllowHosts, request).then(
      (response) => response.destroy().statusCode ?? 0,
      (error: Error) => describeMiss(error, TIMEOUT_SECONDS),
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
