// What the routes for mail, calendars and webhooks give.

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
