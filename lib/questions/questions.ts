// What a holder asks at checkout. Answers are in the app's database, and never on the chain.

import type { Address } from "viem";

import { checkText } from "@/lib/content/content";

export const MAX_QUESTIONS = 10;
export const MAX_QUESTION_LENGTH = 200;
export const MAX_CHOICES = 20;
export const MAX_ANSWER_LENGTH = 500;
export const QUESTION_KINDS = ["text", "email", "choice", "tick"] as const;

/** A ticked box's answer. An empty one's is "". */
export const TICKED = "Yes";

export interface Question {
  /** Stays the same when the question is reworded. */
  id: string;
  label: string;
  kind: (typeof QUESTION_KINDS)[number];
  isRequired: boolean;
  /** Empty unless it is a choice. */
  choices: string[];
}

/** It keeps its question's words as they were, so that a later edit can't change what was said. */
export interface Answer {
  id: string;
  label: string;
  value: string;
}

/** What an account answered for one of its connections. */
export interface AnswerSet {
  account: Address;
  number: number;
  answers: Answer[];
}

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
