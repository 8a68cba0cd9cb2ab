import { z } from "zod";

export const mailSettingsSchema = z.object({
  email: z.string().nullable(),
  /** An address whose confirmation has been sent, and not yet answered. */
  pendingEmail: z.string().nullable(),
});
export type MailSettings = z.infer<typeof mailSettingsSchema>;

/** A mail's words, before they are laid out. */
export const letterSchema = z.object({
  subject: z.string(),
  paragraphs: z.array(z.string()),
  /** Labels and values, as on a receipt. */
  rows: z.array(z.tuple([z.string(), z.string()])).optional(),
  /** A seller's own text, below the rest. */
  markdown: z.string().optional(),
  /** Passes for the door, each shown as a QR code. */
  tickets: z.array(z.object({ title: z.string(), pass: z.string() })).optional(),
  link: z.object({ label: z.string(), path: z.string() }),
});
export type Letter = z.infer<typeof letterSchema>;
