// What the gate's routes take.
import { isHex, type Hex } from "viem";
import { z } from "zod";

import {
  checkLink,
  checkText,
  MAX_LINK_LABEL_LENGTH,
  MAX_LINKS,
  MAX_MARKDOWN_LENGTH,
} from "@/lib/gate/content";
import { MAX_STAFF_NAME_LENGTH } from "@/lib/gate/door";

const MAX_MESSAGE_LENGTH = 2_000;

function checked(check: (text: string) => string | undefined): z.ZodString {
  return z.string("Expected text.").superRefine((value, context) => {
    const problem = check(value);
    if (problem) context.addIssue(problem);
  });
}

const text = (maxLength: number): z.ZodString => checked((value) => checkText(value, maxLength));

export const signInBody = z.object({
  message: text(MAX_MESSAGE_LENGTH),
  signature: z.custom<Hex>(
    (value) => isHex(value) && value.length % 2 === 0,
    "Expected bytes in hex, starting with 0x.",
  ),
});

export const contentBody = z.object({
  markdown: text(MAX_MARKDOWN_LENGTH),
  links: z
    .array(z.object({ label: text(MAX_LINK_LABEL_LENGTH), url: checked(checkLink) }))
    .max(MAX_LINKS, `A role can have at most ${MAX_LINKS} links.`),
  revision: z
    .int("Expected the revision that this replaces, or 0 for the first.")
    .min(0)
    .max(2 ** 31 - 2),
});

export const staffBody = z.object({ name: text(MAX_STAFF_NAME_LENGTH).default("") });

export const doorBody = z.object({ pass: z.string("Expected the text of a pass.") });
