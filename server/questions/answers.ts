import { and, eq, inArray } from "drizzle-orm";
import type { Address } from "viem";

import type { AnswerSet } from "@/lib/questions/schemas";
import type { Database } from "@/server/db/open";
import { inScope, type Scope } from "@/server/db/scope";
import { answers } from "@/server/questions/tables";

export function listAnswers(db: Database, scope: Scope, accounts: Address[]): Promise<AnswerSet[]> {
  return db
    .select({ account: answers.account, number: answers.number, answers: answers.answers })
    .from(answers)
    .where(and(inScope(answers, scope), inArray(answers.account, accounts)))
    .orderBy(answers.account, answers.number);
}

export async function saveAnswers(db: Database, scope: Scope, set: AnswerSet): Promise<void> {
  await db
    .insert(answers)
    .values({ ...scope, ...set })
    .onConflictDoUpdate({
      target: [answers.deployment, answers.accessId, answers.account, answers.number],
      set: { answers: set.answers },
    });
}

/** Deletes what an account answered for all of its connections. */
export async function eraseAnswers(db: Database, scope: Scope, account: Address): Promise<void> {
  await db.delete(answers).where(and(inScope(answers, scope), eq(answers.account, account)));
}
