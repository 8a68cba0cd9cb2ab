// What the routes for mail, calendars and webhooks give.
import type { Address } from "viem";

/** `GET /api/services`: what a worker is there to do just now. */
export interface Services {
  /** Webhooks and calendar feeds. */
  worker: boolean;
  mail: boolean;
  /** The key that carries out standing orders and pays for gas, while it has ETH. */
  relayer: Address | null;
}

/** `GET /api/me/email`. */
export interface MailSettings {
  email: string | null;
  /** An address whose confirmation has been sent, and not yet answered. */
  pendingEmail: string | null;
}

/** A mail's words, before they are laid out. */
export interface Letter {
  subject: string;
  paragraphs: string[];
  /** Labels and values, as on a receipt. */
  rows?: [string, string][];
  link: { label: string; path: string };
}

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
