// Schemas for what comes in a body. A list's `max` is met before zod looks at any of its items.
import { z } from "zod";

import { checkText, toLine } from "@/lib/text/userText";

export function checked(check: (text: string) => string | undefined): z.ZodString {
  return z.string("Expected text.").superRefine((value, context) => {
    const problem = check(value);
    if (problem) context.addIssue(problem);
  });
}

/** A name or a title: on one line, and with nothing hidden that could disguise it. */
export function lineOf(maxLength: number): z.ZodType<string, string> {
  return textOf(maxLength).transform((text) => toLine(text, maxLength));
}

export function textOf(maxLength: number): z.ZodString {
  return checked((value) => checkText(value, maxLength));
}
