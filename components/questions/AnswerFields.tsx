"use client";

import { useState, type ReactNode } from "react";

import { Checkbox } from "@/components/ui/Checkbox";
import { Select } from "@/components/ui/Select";
import { TextField } from "@/components/ui/TextField";
import { useJobWords } from "@/hooks/access/useJobWords";
import type { Questionnaire } from "@/hooks/questions/useQuestionnaire";
import { checkAnswer, TICKED } from "@/lib/questions/questions";
import type { Question } from "@/lib/questions/schemas";

/** The holder's questions, as a form. */
export function AnswerFields({ form }: { form: Questionnaire }): ReactNode {
  const { seller } = useJobWords();
  if (form.questions.length === 0) return null;
  return (
    <div className="space-y-4">
      {form.questions.map((question) => (
        <AnswerField key={question.id} question={question} form={form} />
      ))}
      <p className="text-[13px] text-muted">
        Your answers stay off the chain. They are for you and the {seller}, and either of you can
        erase them.
        {form.needsSignIn && " Your wallet first signs in, which costs nothing."}
      </p>
    </div>
  );
}

function AnswerField({ question, form }: { question: Question; form: Questionnaire }): ReactNode {
  const { label, kind, isRequired, choices } = question;
  const [isVisited, setVisited] = useState(false);
  const value = form.valueOf(question);
  const onChange = (text: string): void => form.answer(question, text);
  const field = { label, value, onChange, optional: !isRequired };

  if (kind === "tick") {
    return (
      <Checkbox
        label={label}
        hint={isRequired && "Required"}
        checked={value === TICKED}
        onChange={(isTicked) => onChange(isTicked ? TICKED : "")}
      />
    );
  }
  if (kind === "choice") {
    const options = (isRequired ? choices : ["", ...choices]).map((choice) => ({
      value: choice,
      label: choice || "No answer",
    }));
    return <Select {...field} options={options} />;
  }
  return (
    <TextField
      {...field}
      {...(kind === "email" && {
        inputMode: "email",
        autoComplete: "email",
        autoCapitalize: "off",
      })}
      error={isVisited && checkAnswer(question, value.trim())}
      onBlur={() => setVisited(true)}
    />
  );
}
