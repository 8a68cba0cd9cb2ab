// What a holder asks at checkout. Answers are in the app's database, and never on the chain.

import type { Question } from "@/lib/questions/schemas";
import { checkText } from "@/lib/text/userText";

export const MAX_QUESTIONS = 10;
const MAX_QUESTION_LENGTH = 200;
export const MAX_CHOICES = 20;
const MAX_ANSWER_LENGTH = 500;
/** A ticked box's answer. An empty one's is "". */
export const TICKED = "Yes";

/** Why a question can't be asked as it is. */
export function checkQuestion({ label, kind, choices }: Question): string | undefined {
  if (label.trim() === "") return "Write the question.";
  if (kind === "choice" && (choices.length < 2 || choices.length > MAX_CHOICES))
    return `Give 2 to ${MAX_CHOICES} choices.`;
  if (kind !== "choice" && choices.length > 0) return "Only a choice has choices.";
  if (new Set(choices).size < choices.length) return "Two choices are the same.";
  return [label, ...choices].map((text) => checkText(text, MAX_QUESTION_LENGTH)).find(Boolean);
}

/** Why a trimmed value is no answer to a question. */
export function checkAnswer(question: Question, value: string): string | undefined {
  const { kind, isRequired, choices } = question;
  if (value === "") {
    if (!isRequired) return undefined;
    return kind === "tick" ? "Tick this to go on." : "This needs an answer.";
  }
  if (kind === "email" && !/^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(value))
    return "Enter an email address, such as name@example.com.";
  if (kind === "choice" && !choices.includes(value)) return "Pick one of the choices.";
  if (kind === "tick" && value !== TICKED) return `A ticked box is “${TICKED}”.`;
  return checkText(value, MAX_ANSWER_LENGTH);
}
