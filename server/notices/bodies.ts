// What the routes for mail take.
import { z } from "zod";

import { EMAIL_ADVICE, isEmail } from "@/lib/text/email";
import { isTimeZone } from "@/lib/text/zone";

export const emailBody = z.object({
  email: z.string(EMAIL_ADVICE).trim().refine(isEmail, EMAIL_ADVICE).meta({ format: "idn-email" }),
  timeZone: z
    .string()
    .refine(isTimeZone, "Expected a time zone, such as Europe/Lisbon.")
    .default("UTC"),
});
