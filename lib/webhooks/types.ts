import type { Address } from "viem";

export type WebhookType =
  | "connection.started"
  | "connection.renewed"
  | "connection.ended"
  | "payment.received"
  | "dispute.opened";

/** A webhook's body. docs/notices.md lists what each type adds to `data`. */
export interface WebhookEvent {
  type: WebhookType;
  /** When it happened by the chain's clock, in ISO 8601. */
  timestamp: string;
  data: { accessId: string; account: Address; number: number; role: number } & Record<
    string,
    string | number | null
  >;
}

export interface Webhook {
  id: string;
  url: string;
}

export interface Delivery {
  id: string;
  event: WebhookEvent;
  status: "pending" | "delivered" | "failed";
  tries: number;
  result: string | null;
}

/** Of a webhook's log. */
export const LOG_PAGE_SIZE = 50;

export const MAX_WEBHOOKS = 5;
