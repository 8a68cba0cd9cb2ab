import { z } from "zod";
import type { Address } from "viem";

import { MAX_CONNECTIONS } from "@/lib/access/types";
import { address, listOf } from "@/lib/http/schemas";
import { checkAnswer, MAX_QUESTIONS } from "@/lib/questions/questions";
import { answerSetSchema } from "@/lib/questions/schemas";
import { atAccess } from "@/server/access/params";
import { findSettings } from "@/server/access/settings";
import { fromDatabase } from "@/server/db/database";
import { nameDeployment } from "@/server/db/deploymentName";
import type { Scope } from "@/server/db/scope";
import { countRow } from "@/server/http/limits";
import { accountParam } from "@/server/http/params";
import { Refusal } from "@/server/http/refusal";
import { route, type Caller } from "@/server/http/route";
import { eraseAnswers, listAnswers, saveAnswers } from "@/server/questions/answers";
import { setAsideAnswers } from "@/server/questions/earlier";
import { questionId } from "@/server/questions/routes";
import { requireAccount } from "@/server/session/session";
import { requireVisitor } from "@/server/visitors/visitor";

type Params = { id: bigint; account: Address };

const theAccount: Caller<Scope, Params> = {
  name: "the account itself",
  async admit(call) {
    const { scope, account } = await requireVisitor(call);
    if (account === call.params.account) return scope;
    throw new Refusal(403, "An account can answer only for itself.");
  },
};

const theAccountOrHolder: Caller<Scope, Params> = {
  name: "the account or the holder",
  async admit(call) {
    // An account's own outlast the access, which may have been unwrapped.
    if ((await requireAccount(call)) === call.params.account)
      return { deployment: await nameDeployment(), accessId: call.params.id };
    const { isHolder, scope } = await requireVisitor(call);
    if (isHolder) return scope;
    throw new Refusal(403, "Only the account that answered, and the holder, can do this.");
  },
};

const answersBody = z.object({
  number: z
    .int()
    .min(0)
    .max(MAX_CONNECTIONS - 1)
    .default(0),
  values: z
    .array(z.object({ id: questionId, value: z.string("Expected text.").trim() }))
    .max(MAX_QUESTIONS, `An access asks at most ${MAX_QUESTIONS} questions.`),
});

export const answerRoutes = [
  route({
    name: "GET /api/access/{id}/answers/{account}",
    summary: "An account's answers",
    limit: "read",
    by: theAccountOrHolder,
    params: { ...atAccess, account: accountParam },
    answer: listOf(answerSetSchema),
    handle: async ({ caller: scope, params }) => ({
      items: await fromDatabase((db) => listAnswers(db, scope, [params.account])),
    }),
  }),
  route({
    name: "PUT /api/access/{id}/answers/{account}",
    summary: "Saves the account's own answers",
    limit: "edit",
    by: theAccount,
    params: { ...atAccess, account: accountParam },
    body: answersBody,
    answer: answerSetSchema,
    async handle({ request, caller: scope, params: { account }, body: { number, values } }) {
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
      await countRow(request.headers, account, answers);
      await setAsideAnswers(scope, account, number);
      await fromDatabase((db) => saveAnswers(db, scope, { account, number, answers }));
      return { account, number, answers };
    },
  }),
  route({
    name: "DELETE /api/access/{id}/answers/{account}",
    summary: "Erases an account's answers",
    limit: "edit",
    by: theAccountOrHolder,
    params: { ...atAccess, account: accountParam },
    answer: z.object({ account: address }),
    async handle({ caller: scope, params: { account } }) {
      await fromDatabase((db) => eraseAnswers(db, scope, account));
      return { account };
    },
  }),
];
