import { and, eq, inArray } from "drizzle-orm";
import type { Address } from "viem";

import type { AnswerSet } from "@/lib/questions/schemas";
import type { Database } from "@/server/db/open";
import { inScope, type Scope } from "@/server/db/scope";
import { answers, earlierAnswers } from "@/server/questions/tables";

export async function listAnswers(
  db: Database,
  scope: Scope,
  accounts: Address[],
): Promise<AnswerSet[]> {
  const { serial, end } = earlierAnswers;
  const rows = await db
    .select({
      account: answers.account,
      number: answers.number,
      answers: answers.answers,
      before: { serial, end, answers: earlierAnswers.answers },
    })
    .from(answers)
    .leftJoin(
      earlierAnswers,
      and(
        inScope(earlierAnswers, scope),
        eq(earlierAnswers.account, answers.account),
        eq(earlierAnswers.number, answers.number),
      ),
    )
    .where(and(inScope(answers, scope), inArray(answers.account, accounts)))
    .orderBy(answers.account, answers.number, end);

  const sets: AnswerSet[] = [];
  for (const { before, ...set } of rows) {
    const last = sets.at(-1);
    if (before && last?.account === set.account && last.number === set.number)
      last.earlier?.push(before);
    else sets.push({ ...set, ...(before && { earlier: [before] }) });
  }
  return sets;
}

/** Keeps a set as one sale's own. The first that is kept for a sale stands. */
export async function keepAnswers(
  db: Database,
  scope: Scope,
  { account, number, answers }: AnswerSet,
  sale: { serial: number; end: number },
): Promise<void> {
  await db
    .insert(earlierAnswers)
    .values({ ...scope, account, number, answers, ...sale })
    .onConflictDoNothing();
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
  for (const table of [earlierAnswers, answers])
    await db.delete(table).where(and(inScope(table, scope), eq(table.account, account)));
}
