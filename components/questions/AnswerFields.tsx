"use client";

import { type ReactNode, useState } from "react";

import { ContactFields } from "@/components/people/ContactFields";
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
  const { name, email } = form.contact.asks;
  if (form.questions.length === 0 && name === "off" && email === "off") return null;
  return (
    <div className="space-y-4">
      <ContactFields form={form.contact} />
      {form.questions.map((question) => (
        <AnswerField key={question.id} question={question} form={form} />
      ))}
      <p className="text-[13px] text-muted">
        The {seller} and their team will see this. It stays off the chain, and either of you can
        erase it.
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
