import type { Address } from "viem";
import { z } from "zod";

import { MAX_CONNECTIONS } from "@/lib/access/types";
import { address } from "@/lib/http/schemas";
import { checkAnswer, MAX_QUESTIONS } from "@/lib/questions/questions";
import { answerSetSchema, givenSchema } from "@/lib/questions/schemas";
import { atAccess } from "@/server/access/params";
import { findSettings } from "@/server/access/settings";
import { fromDatabase } from "@/server/db/database";
import { scopeOf } from "@/server/db/deploymentName";
import type { Scope } from "@/server/db/scope";
import { countRow } from "@/server/http/limits";
import { accountParam } from "@/server/http/params";
import { Refusal } from "@/server/http/refusal";
import { type Caller, route } from "@/server/http/route";
import { erasePerson, listPeople } from "@/server/people/people";
import { eraseAnswers, listAnswers, saveAnswers } from "@/server/questions/answers";
import { setAsideAnswers } from "@/server/questions/earlier";
import { questionId } from "@/server/questions/routes";
import { requireAccount, theAccount } from "@/server/session/session";
import { withRight } from "@/server/team/rights";
import { readHolderScope } from "@/server/visitors/standing";

type Params = { id: bigint; account: Address };

const theAccountOrTeam: Caller<Scope, Params> = {
  name: "the account, the holder, or a helper for people",
  async admit(call) {
    // An account's own outlast the access, which may have been unwrapped.
    if ((await requireAccount(call)) === call.params.account) return scopeOf(call.params.id);
    return (await withRight("people").admit(call)).scope;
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
    summary: "An account's answers, name and email address",
    limit: "read",
    by: theAccountOrTeam,
    params: { ...atAccess, account: accountParam },
    answer: givenSchema,
    handle: async ({ caller: scope, params }) => ({
      items: await fromDatabase((db) => listAnswers(db, scope, [params.account])),
      person: (await fromDatabase((db) => listPeople(db, scope, [params.account])))[0] ?? null,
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
    async handle({ request, params: { id, account }, body: { number, values } }) {
      const scope = await readHolderScope(id);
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
    summary: "Erases an account's answers, name and email address",
    limit: "edit",
    by: theAccountOrTeam,
    params: { ...atAccess, account: accountParam },
    answer: z.object({ account: address }),
    async handle({ caller: scope, params: { account } }) {
      await fromDatabase(async (db) => {
        await eraseAnswers(db, scope, account);
        await erasePerson(db, scope, account);
      });
      return { account };
    },
  }),
];
