import { and, eq, inArray, notExists } from "drizzle-orm";
import type { Address } from "viem";

import { TICKED } from "@/lib/questions/questions";
import type { AnswerSet } from "@/lib/questions/schemas";
import type { Database } from "@/server/db/open";
import { inScope, type Scope } from "@/server/db/scope";
import { saveWords } from "@/server/people/search";
import { searchWords } from "@/server/people/tables";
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
  await indexAnswers(db, scope, set.account);
}

/** Deletes what an account answered for all of its connections. */
export async function eraseAnswers(db: Database, scope: Scope, account: Address): Promise<void> {
  for (const table of [earlierAnswers, answers])
    await db.delete(table).where(and(inScope(table, scope), eq(table.account, account)));
  await indexAnswers(db, scope, account);
}

/** Makes searchable what an earlier release stored. */
export async function indexEarlierAnswers(db: Database, scope: Scope): Promise<void> {
  const { account, source } = searchWords;
  const words = db
    .select({ account })
    .from(searchWords)
    .where(and(inScope(searchWords, scope), eq(account, answers.account), eq(source, "answers")));
  const rows = await db
    .selectDistinct({ account: answers.account })
    .from(answers)
    .where(and(inScope(answers, scope), notExists(words)));
  for (const row of rows) await indexAnswers(db, scope, row.account);
}

async function indexAnswers(db: Database, scope: Scope, account: Address): Promise<void> {
  const sets = (await listAnswers(db, scope, [account])).flatMap((set) => [
    set,
    ...(set.earlier ?? []),
  ]);
  const texts = sets.flatMap((set) =>
    set.answers.map(({ label, value }) => (value === TICKED ? label : value)),
  );
  await saveWords(db, { ...scope, account, source: "answers" }, texts);
}
