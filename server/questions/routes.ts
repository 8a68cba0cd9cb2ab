import { z } from "zod";

import { asksSchema } from "@/lib/people/schemas";
import { checkQuestion, MAX_CHOICES, MAX_QUESTIONS } from "@/lib/questions/questions";
import { formSchema, questionSchema } from "@/lib/questions/schemas";
import { atAccess } from "@/server/access/params";
import { findSettings, saveSettings } from "@/server/access/settings";
import { fromDatabase } from "@/server/db/database";
import { scopeOf } from "@/server/db/deploymentName";
import { anyone, route } from "@/server/http/route";
import { theHolder } from "@/server/visitors/visitor";

export const questionId = z
  .string()
  .regex(/^[\w-]{1,36}$/, "Expected up to 36 letters, digits or dashes.");

const question = z
  .object({
    id: questionId,
    label: z.string("Expected text.").trim(),
    kind: questionSchema.shape.kind,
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

const questionsBody = z.object({
  /** Left out, it stays as it is. */
  asks: asksSchema.optional(),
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

export const questionRoutes = [
  route({
    name: "GET /api/access/{id}/questions",
    summary: "The checkout's questions",
    limit: "read",
    by: anyone,
    params: atAccess,
    answer: formSchema,
    async handle({ params }) {
      const scope = await scopeOf(params.id);
      const { questions, asks } = await fromDatabase((db) => findSettings(db, scope));
      return { items: questions, asks };
    },
  }),
  route({
    name: "PUT /api/access/{id}/questions",
    summary: "Saves the questions",
    limit: "edit",
    by: theHolder,
    params: atAccess,
    body: questionsBody,
    answer: formSchema,
    async handle({ caller: { scope }, body: { items, asks } }) {
      await fromDatabase((db) =>
        saveSettings(db, scope, { questions: items, ...(asks && { asks }) }),
      );
      return { items, asks: (await fromDatabase((db) => findSettings(db, scope))).asks };
    },
  }),
];
