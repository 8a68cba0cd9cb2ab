import { randomBytes, randomUUID } from "node:crypto";

import { and, desc, eq, inArray, lt, sql } from "drizzle-orm";

import { inBatches } from "@/lib/tx/batches";
import { LOG_PAGE_SIZE, MAX_WEBHOOKS } from "@/lib/webhooks/limits";
import type { Delivery, Webhook, WebhookEvent } from "@/lib/webhooks/schemas";
import type { Database } from "@/server/db/open";
import { takeTurn, type Transaction } from "@/server/db/queue";
import { type HolderScope, inTenure } from "@/server/db/scope";
import { deliveries, webhooks } from "@/server/webhooks/tables";

/** An event, with the key by which a webhook gets it only once. */
export interface KeyedEvent {
  key: string;
  event: WebhookEvent;
}

export function listWebhooks(db: Database, scope: HolderScope): Promise<Webhook[]> {
  return db
    .select({ id: webhooks.id, url: webhooks.url })
    .from(webhooks)
    .where(inTenure(webhooks, scope))
    .orderBy(webhooks.addedIn, webhooks.id);
}

export function addWebhook(
  db: Database,
  scope: HolderScope,
  webhook: { url: string; addedIn: bigint },
): Promise<{ id: string; secret: string } | "repeated" | "tooMany"> {
  return db.transaction(async (tx) => {
    await takeTurn(tx, `webhooks ${scope.accessId}`);
    const others = await listWebhooks(tx, scope);
    if (others.some(({ url }) => url === webhook.url)) return "repeated";
    if (others.length >= MAX_WEBHOOKS) return "tooMany";
    const added = { id: randomUUID(), secret: `whsec_${randomBytes(32).toString("base64")}` };
    await tx.insert(webhooks).values({ ...scope, ...webhook, ...added });
    return added;
  });
}

/** Its log and its waiting events go with it. */
export async function removeWebhook(db: Database, id: string): Promise<void> {
  await db.delete(webhooks).where(eq(webhooks.id, id));
}

export function listDeliveries(
  db: Database,
  webhookId: string,
  { limit = LOG_PAGE_SIZE, offset = 0 } = {},
): Promise<Delivery[]> {
  const { id, event, status, tries, result } = deliveries;
  return db
    .select({ id, event, status, tries, result })
    .from(deliveries)
    .where(eq(deliveries.webhookId, webhookId))
    .orderBy(desc(deliveries.place))
    .limit(limit)
    .offset(offset);
}

/** Queues each event for every webhook of its access that has not had it. */
export async function publish(
  tx: Transaction,
  deployment: string,
  events: readonly KeyedEvent[],
): Promise<void> {
  const ids = [...new Set(events.map(({ event }) => BigInt(event.data.accessId)))];
  const hooks = await tx.db
    .select()
    .from(webhooks)
    .where(and(eq(webhooks.deployment, deployment), inArray(webhooks.accessId, ids)));
  const rows = hooks.flatMap(({ id, accessId }) =>
    events
      .filter(({ event }) => event.data.accessId === `${accessId}`)
      .map((keyed) => ({ ...keyed, webhookId: id })),
  );
  for (const batch of inBatches(rows, 1_000)) {
    await enqueue(
      tx,
      await tx.db.insert(deliveries).values(batch).onConflictDoNothing().returning(),
    );
  }
}

/** Sends an event again, under the same id. False if the webhook has no such event. */
export async function resendDelivery(
  tx: Transaction,
  webhookId: string,
  id: string,
): Promise<boolean> {
  const rows = await tx.db
    .update(deliveries)
    .set({ status: "pending" })
    .where(and(eq(deliveries.webhookId, webhookId), eq(deliveries.id, id)))
    .returning();
  await enqueue(tx, rows);
  return rows.length > 0;
}

/** Undefined once it is delivered, or its webhook is gone. */
export async function findPending(
  db: Database,
  id: string,
): Promise<{ url: string; secret: string; event: WebhookEvent } | undefined> {
  const [row] = await db
    .select({ url: webhooks.url, secret: webhooks.secret, event: deliveries.event })
    .from(deliveries)
    .innerJoin(webhooks, eq(webhooks.id, deliveries.webhookId))
    .where(and(eq(deliveries.id, id), eq(deliveries.status, "pending")));
  return row;
}

export async function recordTry(
  db: Database,
  id: string,
  outcome: Pick<Delivery, "status" | "result">,
): Promise<void> {
  await db
    .update(deliveries)
    .set({ ...outcome, tries: sql`${deliveries.tries} + 1` })
    .where(eq(deliveries.id, id));
}

/** The log reaches back this far. */
export async function forgetOldDeliveries(db: Database): Promise<void> {
  await db.delete(deliveries).where(lt(deliveries.queuedAt, sql`now() - interval '30 days'`));
}

function enqueue(tx: Transaction, rows: { id: string; webhookId: string }[]): Promise<void> {
  return tx.enqueue(
    "webhook",
    rows.map(({ id, webhookId }) => ({ data: { deliveryId: id }, group: webhookId })),
  );
}
