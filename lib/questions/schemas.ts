import { z } from "zod";

import { address, listOf, seconds } from "@/lib/http/schemas";
import { asksSchema, personSchema } from "@/lib/people/schemas";

export const questionSchema = z.object({
  /** Stays the same when the question is reworded. */
  id: z.string(),
  label: z.string(),
  kind: z.enum(["text", "email", "choice", "tick"]),
  isRequired: z.boolean(),
  /** Empty unless it is a choice. */
  choices: z.array(z.string()),
});
export type Question = z.infer<typeof questionSchema>;

/** All that a checkout asks. */
export const formSchema = listOf(questionSchema).extend({ asks: asksSchema });
export type CheckoutForm = z.infer<typeof formSchema>;

/** It keeps its question's words as they were, so that a later edit can't change what was said. */
export const answerSchema = z.object({ id: z.string(), label: z.string(), value: z.string() });
export type Answer = z.infer<typeof answerSchema>;

/** What an account answered for one of its connections. */
export const answerSetSchema = z.object({
  account: address,
  number: z.int(),
  answers: z.array(answerSchema),
  /** For the sales that had this number before, if any. */
  earlier: z
    .array(z.object({ serial: z.int(), end: seconds, answers: z.array(answerSchema) }))
    .optional(),
});
export type AnswerSet = z.infer<typeof answerSetSchema>;

/** All that an account has told one seller. */
export const givenSchema = listOf(answerSetSchema).extend({ person: personSchema.nullable() });
export type Given = z.infer<typeof givenSchema>;
