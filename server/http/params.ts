// Schemas for what comes in a path or a query. Each message is a whole sentence for the caller.
import { z } from "zod";

import { parseAddress } from "@/lib/chain/address";

/** A whole number from `min` to `max`. */
export function wholeParam(min: number, max: number, advice: string): z.ZodType<number, string> {
  return z
    .string(advice)
    .regex(/^(0|[1-9]\d*)$/, advice)
    .transform(Number)
    .refine((value) => value >= min && value <= max, advice);
}

export function countParam(name: string, max: number): z.ZodType<number | undefined> {
  return wholeParam(1, max, `“${name}” must be a whole number from 1 to ${max}.`).optional();
}

const NO_ACCOUNT = "The account is not valid. It is missing: add ?account=0x…";

export const accountParam = z
  .string({ error: ({ input }) => (input ? "Give one account, not several." : NO_ACCOUNT) })
  .transform((text, context) => {
    const parsed = parseAddress(text);
    if (parsed.status === "ok") return parsed.address;
    context.addIssue(
      parsed.status === "empty" ? NO_ACCOUNT : `The account is not valid. ${parsed.message}`,
    );
    return z.NEVER;
  });

/** The `?token=` of a link that the server made. One of another shape reads as one that nobody has. */
export const tokenParam = z
  .string()
  .regex(/^[\w-]{1,64}$/)
  .catch("");
