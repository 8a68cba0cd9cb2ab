import type { Address } from "viem";

import { checkAnswer, type AnswerSet } from "@/lib/questions/questions";
import { findSettings } from "@/server/access/settings";
import { fromDatabase } from "@/server/db/database";
import { nameDeployment } from "@/server/db/deploymentName";
import type { Scope } from "@/server/db/scope";
import { answersBody } from "@/server/http/bodies";
import { countRow } from "@/server/http/limits";
import { readAccessId, readAccount } from "@/server/http/params";
import { Refusal } from "@/server/http/refusal";
import { route, type Call } from "@/server/http/route";
import { eraseAnswers, listAnswers, saveAnswers } from "@/server/questions/answers";
import { requireAccount } from "@/server/session/session";
import { requireVisitor } from "@/server/visitors/visitor";

interface Params {
  id: string;
  account: string;
}

/** Answers are for the account that gave them, and for the holder. */
async function requireReader(call: Call<Params>): Promise<{ scope: Scope; account: Address }> {
  const account = readAccount(call.params.account);
  const accessId = readAccessId(call.params.id);
  // An account's own outlast the access, which may have been unwrapped.
  if ((await requireAccount(call)) === account)
    return { scope: { deployment: await nameDeployment(), accessId }, account };
  const { isHolder, scope } = await requireVisitor(call);
  if (isHolder) return { scope, account };
  throw new Refusal(403, "Only the account that answered, and the holder, can do this.");
}

export const GET = route<Params>("read", async (call) => {
  const { scope, account } = await requireReader(call);
  return { items: await fromDatabase((db) => listAnswers(db, scope, [account])) };
});

export const PUT = route<Params>("edit", async (call): Promise<AnswerSet> => {
  const { scope, account } = await requireVisitor(call);
  if (account !== readAccount(call.params.account))
    throw new Refusal(403, "An account can answer only for itself.");
  const { number, values } = await call.readBody(answersBody);

  const { questions } = await fromDatabase((db) => findSettings(db, scope));
  if (values.some(({ id }) => !questions.some((question) => question.id === id)))
    throw new Refusal(409, "The holder has changed the questions. Check your answers again.");
  const answers = questions.flatMap((question) => {
    const { id, label } = question;
    const value = values.find((given) => given.id === id)?.value ?? "";
    const problem = checkAnswer(question, value);
    if (problem) throw new Refusal(400, `“${label}”: ${problem}`);
    return value === "" ? [] : { id, label, value };
  });
  await countRow(call.request.headers, account, answers);
  await fromDatabase((db) => saveAnswers(db, scope, { account, number, answers }));
  return { account, number, answers };
});

export const DELETE = route<Params>("edit", async (call) => {
  const { scope, account } = await requireReader(call);
  await fromDatabase((db) => eraseAnswers(db, scope, account));
  return { account };
});
