import { z } from "zod";

import { address } from "@/lib/http/schemas";

/** A webhook's body. docs/notices.md lists what each type adds to `data`. */
const webhookEventSchema = z.object({
  type: z.enum([
    "connection.started",
    "connection.renewed",
    "connection.ended",
    "payment.received",
    "dispute.opened",
  ]),
  /** When it happened by the chain's clock, in ISO 8601. */
  timestamp: z.string(),
  data: z
    .object({ accessId: z.string(), account: address, number: z.int(), role: z.int() })
    .catchall(z.union([z.string(), z.number(), z.null()])),
});
export type WebhookEvent = z.infer<typeof webhookEventSchema>;
export type WebhookType = WebhookEvent["type"];

export const webhookSchema = z.object({ id: z.uuid(), url: z.string() });
export type Webhook = z.infer<typeof webhookSchema>;

export const deliverySchema = z.object({
  id: z.uuid(),
  event: webhookEventSchema,
  status: z.enum(["pending", "delivered", "failed"]),
  tries: z.int(),
  result: z.string().nullable(),
});
export type Delivery = z.infer<typeof deliverySchema>;
