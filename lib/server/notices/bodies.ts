// What the routes for mail and webhooks take.
import { z } from "zod";

import { isTimeZone } from "@/lib/text/zone";

const EMAIL_ADVICE = "Expected an email address, such as name@example.org.";

export const emailBody = z.object({
  email: z.string(EMAIL_ADVICE).trim().pipe(z.email(EMAIL_ADVICE).max(254, EMAIL_ADVICE)),
  timeZone: z
    .string()
    .refine(isTimeZone, "Expected a time zone, such as Europe/Lisbon.")
    .default("UTC"),
});

export const webhookBody = z.object({
  url: z.string("Expected a URL.").trim().max(1_000, "A URL can have at most 1,000 characters."),
});

export const resendBody = z.object({ resend: z.uuid("Expected the id of an event in the log.") });
