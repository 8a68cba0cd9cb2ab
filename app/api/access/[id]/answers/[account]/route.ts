import type { Address } from "viem";

import { checkAnswer, type AnswerSet } from "@/lib/gate/questions";
import { findSettings } from "@/lib/server/db/accessSettings";
import { eraseAnswers, listAnswers, saveAnswers } from "@/lib/server/db/answers";
import { fromDatabase } from "@/lib/server/db/database";
import type { Scope } from "@/lib/server/db/scope";
import { answersBody } from "@/lib/server/gate/bodies";
import { nameDeployment } from "@/lib/server/gate/deploymentName";
import { requireAccount } from "@/lib/server/gate/session";
import { requireVisitor } from "@/lib/server/gate/visitor";
import { countRow } from "@/lib/server/http/limits";
import { readAccessId, readAccount } from "@/lib/server/http/params";
import { Refusal } from "@/lib/server/http/refusal";
import { route, type Call } from "@/lib/server/http/route";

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
