import { z } from "zod";

import { MAX_LENGTHS } from "@/lib/people/people";
import { EMAIL_ADVICE } from "@/lib/text/email";
import { cleanText } from "@/lib/text/userText";
import { lineOf, textOf } from "@/server/http/fields";
import { emailBody } from "@/server/notices/bodies";

export const profileBody = z.object({
  name: lineOf(MAX_LENGTHS.name),
  contact: lineOf(MAX_LENGTHS.contact).default(""),
  address: textOf(MAX_LENGTHS.address)
    .transform((text) => cleanText(text, MAX_LENGTHS.address) ?? "")
    .default(""),
  taxNumber: lineOf(MAX_LENGTHS.taxNumber).default(""),
});

export const contactBody = z.object({
  name: lineOf(MAX_LENGTHS.name).default(""),
  email: z.string(EMAIL_ADVICE).trim().default(""),
  timeZone: emailBody.shape.timeZone,
});
