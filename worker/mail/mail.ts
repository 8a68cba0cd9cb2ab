import type { Letter } from "@/lib/notices/schemas";

/** A mail that is ready to go. */
export interface Mail {
  to: string;
  letter: Letter;
  replyTo?: string | undefined;
  /** The path that stops such mail, and why it came. */
  unsubscribe?: { path: string; why: string };
  /** An iCalendar file. */
  calendar?: string | undefined;
}
