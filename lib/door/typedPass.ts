// A barcode reader is a keyboard: it presses keys, and the computer's layout turns them into text.

import { decodeTicketPass, TICKET_PREFIX } from "@/lib/door/ticketPass";
import { decodePass } from "@/lib/guard/pass";

/** One press of a key. `code` is the key's place, whatever the layout. */
export type Stroke = Pick<KeyboardEvent, "key" | "code" | "shiftKey">;

/** Stands for a key that gave no character of its own, or none that a pass has. */
const UNKNOWN = "\ufffd";
const SIGNS: Record<string, string> = { Period: ".", Minus: "-" };
/** A pass's six parts, whatever each of its characters has turned into. */
const OUTLINE = /^\S{9}(\S)\S{1,15}\1\S{1,78}\1\S{42}\1\S{9,12}\1\S{40,}$/u;
const UNCHANGED = /^latchkey1\.[\w.-]+$/;

/** Whether a key adds to the text. A dead key is an accent that waits for its letter. */
export function isTyping({ key }: Stroke): boolean {
  return key === "Dead" || [...key].length === 1;
}

/**
 * The text that a reader meant. Readers come set to the US layout, so if the keys gave no pass,
 * they are read again by their places. That also undoes Caps Lock.
 */
export function readStrokes(strokes: readonly Stroke[]): string {
  const asTyped = strokes.map(({ key }) => (key === "Dead" ? UNKNOWN : key)).join("");
  const asUs = strokes.map(readAsUs).join("");
  return findPass(asTyped) ?? findPass(asUs) ?? asTyped;
}

/** Whether a text has a pass's outline and other characters, as a wrong layout leaves it. */
export function isGarbledPass(text: string): boolean {
  return OUTLINE.test(text.trim()) && !UNCHANGED.test(text.trim());
}

/** Some readers begin with the kind of code that they saw, such as `]Q1`. */
function findPass(text: string): string | undefined {
  const pass = text.slice(
    Math.max(text.lastIndexOf("latchkey1."), text.lastIndexOf(TICKET_PREFIX), 0),
  );
  return decodePass(pass) || decodeTicketPass(pass) ? pass : undefined;
}

function readAsUs({ code, shiftKey }: Stroke): string {
  const letter = /^Key([A-Z])$/.exec(code)?.[1];
  if (letter) return shiftKey ? letter : letter.toLowerCase();
  if (shiftKey) return code === "Minus" ? "_" : UNKNOWN;
  return /^Digit(\d)$/.exec(code)?.[1] ?? SIGNS[code] ?? UNKNOWN;
}
