import { useState } from "react";

import { useWallet } from "@/hooks/chain/useWallet";
import { answersPath, useAnswers, useQuestions } from "@/hooks/questions/useQuestions";
import { useGateWrite } from "@/hooks/session/useGate";
import { useIsSignedIn } from "@/hooks/session/useSession";
import { useSignIn } from "@/hooks/session/useSignIn";
import { askGate } from "@/lib/http/api";
import { checkAnswer } from "@/lib/questions/questions";
import type { Question } from "@/lib/questions/schemas";
import { isolate } from "@/lib/text/direction";

export interface Questionnaire {
  questions: readonly Question[];
  valueOf: (question: Question) => string;
  answer: (question: Question, value: string) => void;
  /** Why it can't be sent yet. */
  fault: string | undefined;
  /** Whether sending asks the wallet to sign in. */
  needsSignIn: boolean;
  /** Saves the answers for one of the wallet's connections. With none to save, it does nothing. */
  save: (number: number) => Promise<void>;
}

/**
 * The holder's questions with the wallet's answers, which start as those that it gave for
 * connection `from`. A server that is down asks nothing, so that it can't stop a payment.
 */
export function useQuestionnaire(accessId: bigint, from = 0): Questionnaire {
  const { account } = useWallet();
  const query = useQuestions(accessId);
  const questions = query.data ?? [];
  const before = useAnswers(accessId, account).data?.find(({ number }) => number === from)?.answers;
  const [typed, setTyped] = useState<ReadonlyMap<string, string>>(new Map());
  const isSignedIn = useIsSignedIn();
  const signIn = useSignIn();
  const path = answersPath(accessId, account);

  const valueOf = ({ id }: Question): string =>
    typed.get(id) ?? before?.find((one) => one.id === id)?.value ?? "";
  const values = questions.map((question) => ({
    id: question.id,
    value: valueOf(question).trim(),
  }));
  const put = useGateWrite((number: number) => askGate(path, "PUT", { number, values }), path);
  const hasAnswers =
    questions.length > 0 && (before !== undefined || values.some(({ value }) => value));
  const wrong = questions.find((question) => checkAnswer(question, valueOf(question).trim()));
  const isLoading = query.isPending && query.failureCount === 0;

  return {
    questions,
    valueOf,
    answer: ({ id }, value) => setTyped(new Map(typed).set(id, value)),
    fault: isLoading
      ? "Looking for the holder's questions."
      : wrong && `Answer “${isolate(wrong.label)}”.`,
    needsSignIn: hasAnswers && !isSignedIn,
    async save(number) {
      if (!hasAnswers) return;
      if (!isSignedIn) await signIn.mutateAsync();
      await put.mutateAsync(number).catch(async (error: unknown) => {
        // The holder may have changed the questions.
        await query.refetch();
        throw error;
      });
    },
  };
}
