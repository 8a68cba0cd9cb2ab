// What the routes for mail take.
import { domainToASCII } from "node:url";

import { z } from "zod";

import { isTimeZone } from "@/lib/text/zone";

const EMAIL_ADVICE = "Expected an email address, such as name@example.org.";

/** Letters of any script (RFC 6531), and no quotes, comments or lists. */
const EMAIL = /^([\p{L}\p{M}\p{N}_'+-]+(?:\.[\p{L}\p{M}\p{N}_'+-]+)*)@([\p{L}\p{M}\p{N}.-]+)$/u;
const ASCII_DOMAIN = /^([a-z\d][a-z\d-]*\.)+([a-z]{2,}|xn--[a-z\d-]+)$/;
const MAX_EMAIL_BYTES = 254;

function isEmail(text: string): boolean {
  const [, name, domain = ""] = EMAIL.exec(text) ?? [];
  const ascii = domainToASCII(domain);
  // It may travel in either spelling.
  const fits = (one: string): boolean => Buffer.byteLength(one) <= MAX_EMAIL_BYTES;
  return ASCII_DOMAIN.test(ascii) && fits(text) && fits(`${name}@${ascii}`);
}

export const emailBody = z.object({
  email: z.string(EMAIL_ADVICE).trim().refine(isEmail, EMAIL_ADVICE).meta({ format: "idn-email" }),
  timeZone: z
    .string()
    .refine(isTimeZone, "Expected a time zone, such as Europe/Lisbon.")
    .default("UTC"),
});
