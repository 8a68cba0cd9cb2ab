// What the gate's routes take. A list's `max` is met before zod looks at any of its items.
import { isAddress, isHex, type Address, type Hex } from "viem";
import { z } from "zod";

import { MAX_CONNECTIONS } from "@/lib/access/types";
import {
  checkLink,
  checkText,
  MAX_LINK_LABEL_LENGTH,
  MAX_LINKS,
  MAX_MARKDOWN_LENGTH,
} from "@/lib/content/content";
import { MAX_STAFF_NAME_LENGTH } from "@/lib/door/door";
import { MAX_GUESTS_ASKED } from "@/lib/door/guests";
import {
  checkQuestion,
  MAX_CHOICES,
  MAX_QUESTIONS,
  QUESTION_KINDS,
} from "@/lib/questions/questions";
import { MAX_CODE_LENGTH } from "@/lib/sales/codes";
import { checkReturnUrl, MAX_RETURN_URLS } from "@/lib/site/returns";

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

export const doorSettingsBody = z.object({ oneEntry: z.boolean("Expected true or false.") });

const questionId = z
  .string()
  .regex(/^[\w-]{1,36}$/, "Expected up to 36 letters, digits or dashes.");

const question = z
  .object({
    id: questionId,
    label: z.string("Expected text.").trim(),
    kind: z.enum(QUESTION_KINDS),
    isRequired: z.boolean().default(false),
    choices: z
      .array(z.string().trim().min(1, "A choice can't be empty."))
      .max(MAX_CHOICES, `Give 2 to ${MAX_CHOICES} choices.`)
      .default([]),
  })
  .superRefine((value, context) => {
    const problem = checkQuestion(value);
    if (problem) context.addIssue(problem);
  });

export const questionsBody = z.object({
  items: z
    .array(question)
    .max(MAX_QUESTIONS, `An access can ask at most ${MAX_QUESTIONS} questions.`)
    .refine(
      (items) =>
        (["id", "label"] as const).every(
          (key) => new Set(items.map((one) => one[key])).size === items.length,
        ),
      "Two questions have the same words or id.",
    ),
});

export const answersBody = z.object({
  number: z
    .int()
    .min(0)
    .max(MAX_CONNECTIONS - 1)
    .default(0),
  values: z
    .array(z.object({ id: questionId, value: z.string("Expected text.").trim() }))
    .max(MAX_QUESTIONS, `An access asks at most ${MAX_QUESTIONS} questions.`),
});

export const guestsBody = z.object({
  accounts: z
    .array(
      z.custom<Address>(
        (value) => typeof value === "string" && isAddress(value),
        "Expected an address.",
      ),
    )
    .max(MAX_GUESTS_ASKED, `Name at most ${MAX_GUESTS_ASKED} accounts.`),
});

export const codeBody = z.object({
  code: text(MAX_CODE_LENGTH).min(1, "A code can't be empty."),
  key: z.string().refine((value) => isAddress(value), "Expected the address of the code's key."),
});

export const returnsBody = z.object({
  items: z
    .array(checked(checkReturnUrl))
    .max(MAX_RETURN_URLS, `An access can list ${MAX_RETURN_URLS} return addresses.`),
});
