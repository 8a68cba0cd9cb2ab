"use client";

import { useQueryClient } from "@tanstack/react-query";
import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { ItemBox } from "@/components/forms/ItemBox";
import { Pair } from "@/components/forms/Pair";
import { AsksFields } from "@/components/questions/AsksFields";
import { GateState } from "@/components/session/GateState";
import { SignedIn } from "@/components/session/SignedIn";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { Checkbox } from "@/components/ui/Checkbox";
import { Notice } from "@/components/ui/Notice";
import { Select } from "@/components/ui/Select";
import { TextArea } from "@/components/ui/TextArea";
import { TextField } from "@/components/ui/TextField";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useDraft } from "@/hooks/browser/useDraft";
import { questionsKey, useQuestions } from "@/hooks/questions/useQuestions";
import { useGateWrite } from "@/hooks/session/useGate";
import { askGate } from "@/lib/http/api";
import { checkQuestion, MAX_QUESTIONS } from "@/lib/questions/questions";
import type { Question } from "@/lib/questions/schemas";

const KINDS = [
  { value: "text", label: "Text" },
  { value: "email", label: "Email address" },
  { value: "choice", label: "One of some choices" },
  { value: "tick", label: "A box to tick" },
] as const;

export function QuestionsTab({ access }: TabProps): ReactNode {
  const { buyer } = useJobWords();
  const query = useQuestions(access.id);
  return (
    <SignedIn purpose="ask questions at checkout">
      <Card
        className="max-w-3xl"
        title="Questions at checkout"
        description={`Answers stay off the chain. You see them in your list of ${buyer}s, at the door and in exports. A program that pays the contract directly answers none.`}
      >
        <GateState query={query}>
          {(saved) => (
            <>
              <AsksFields accessId={access.id} saved={saved} />
              <QuestionsForm accessId={access.id} saved={saved.items} />
            </>
          )}
        </GateState>
      </Card>
    </SignedIn>
  );
}

/** A question as it is saved: trimmed, and with no empty lines among its choices. */
function tidy({ label, choices, ...question }: Question): Question {
  const kept =
    question.kind === "choice" ? choices.map((choice) => choice.trim()).filter(Boolean) : [];
  return { ...question, label: label.trim(), choices: kept };
}

function QuestionsForm({ accessId, saved }: { accessId: bigint; saved: Question[] }): ReactNode {
  const queryClient = useQueryClient();
  const [draft, setDraft, clearDraft] = useDraft<Question[] | null>(
    `questions.${accessId}`,
    1,
    null,
  );
  const questions = draft ?? saved;
  const items = questions.map(tidy);
  const faults = items.flatMap((one, index) =>
    checkQuestion(one) ? `Question ${index + 1}: ${checkQuestion(one)}` : [],
  );
  const save = useGateWrite<void, void>(async () => {
    queryClient.setQueryData(
      questionsKey(accessId),
      await askGate(`access/${accessId}/questions`, "PUT", { items }),
    );
    clearDraft();
  });

  function add(): void {
    const id = Math.random().toString(36).slice(2);
    setDraft([...questions, { id, label: "", kind: "text", isRequired: true, choices: [] }]);
  }

  return (
    <>
      {questions.map((question, index) => (
        <ItemBox
          key={question.id}
          title={`Question ${index + 1}`}
          onRemove={() => setDraft(questions.toSpliced(index, 1))}
        >
          <QuestionFields
            question={question}
            onChange={(change) => setDraft(questions.with(index, { ...question, ...change }))}
          />
        </ItemBox>
      ))}
      {save.error && <Notice tone="bad">{save.error.message}</Notice>}
      {save.isSuccess && !draft && <Notice tone="good">The questions are saved.</Notice>}
      <div className="flex flex-wrap items-start gap-3">
        <Button
          variant="secondary"
          onClick={add}
          disabledReason={
            questions.length >= MAX_QUESTIONS && `You can ask ${MAX_QUESTIONS} at most.`
          }
        >
          Add a question
        </Button>
        {draft && (
          <Button busy={save.isPending} disabledReason={faults[0]} onClick={() => save.mutate()}>
            Save questions
          </Button>
        )}
      </div>
    </>
  );
}

function QuestionFields({
  question,
  onChange,
}: {
  question: Question;
  onChange: (change: Partial<Question>) => void;
}): ReactNode {
  return (
    <>
      <Pair>
        <TextField
          label="Question"
          placeholder="Anything we should know?"
          value={question.label}
          onChange={(label) => onChange({ label })}
        />
        <Select
          label="Answer"
          options={KINDS}
          value={question.kind}
          onChange={(kind) => onChange({ kind })}
        />
      </Pair>
      {question.kind === "choice" && (
        <TextArea
          label="Choices"
          hint="One on each line."
          value={question.choices.join("\n")}
          onChange={(text) => onChange({ choices: text.split("\n") })}
        />
      )}
      <Checkbox
        label="Required"
        checked={question.isRequired}
        onChange={(isRequired) => onChange({ isRequired })}
      />
    </>
  );
}
