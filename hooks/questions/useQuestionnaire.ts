import { useKeptForm } from "@/hooks/browser/useRemembered";
import { useWallet } from "@/hooks/chain/useWallet";
import { type ContactForm, useContact } from "@/hooks/people/useContact";
import { answersPath, useAnswers, useQuestions } from "@/hooks/questions/useQuestions";
import { useGateWrite } from "@/hooks/session/useGate";
import { useIsSignedIn } from "@/hooks/session/useSession";
import { useSignIn } from "@/hooks/session/useSignIn";
import { askGate } from "@/lib/http/api";
import type { Asks, Contact } from "@/lib/people/people";
import { checkAnswer } from "@/lib/questions/questions";
import type { Question } from "@/lib/questions/schemas";
import { isolate } from "@/lib/text/direction";

const NOTHING: Asks = { name: "off", email: "off" };

export interface Questionnaire {
  contact: ContactForm;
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
export function useQuestionnaire(
  accessId: bigint,
  { from = 0, suggested }: { from?: number; suggested?: Contact } = {},
): Questionnaire {
  const { account } = useWallet();
  const query = useQuestions(accessId);
  const { items: questions = [], asks = NOTHING } = query.data ?? {};
  const contact = useContact(accessId, asks, suggested);
  const before = useAnswers(accessId, account).data?.items.find(
    ({ number }) => number === from,
  )?.answers;
  const [typed, setTyped] = useKeptForm<[id: string, value: string][]>(`answers.${from}`, []);
  const isSignedIn = useIsSignedIn();
  const signIn = useSignIn();
  const path = answersPath(accessId, account);

  const valueOf = ({ id }: Question): string =>
    new Map(typed).get(id) ?? before?.find((one) => one.id === id)?.value ?? "";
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
    contact,
    questions,
    valueOf,
    answer: ({ id }, value) => setTyped([...new Map(typed).set(id, value)]),
    fault: isLoading
      ? "Looking for the questions."
      : (contact.fault ?? (wrong && `Answer “${isolate(wrong.label)}”.`)),
    needsSignIn: (hasAnswers || contact.isFilled) && !isSignedIn,
    async save(number) {
      if (!hasAnswers && !contact.isFilled) return;
      if (!isSignedIn) await signIn.mutateAsync();
      try {
        if (hasAnswers) await put.mutateAsync(number);
        if (contact.isFilled) await contact.save();
      } catch (error) {
        // The holder may have changed the questions.
        await query.refetch();
        throw error;
      }
    },
  };
}
