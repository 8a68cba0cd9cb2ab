const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const ISOLATED = /\u2068[^\u2069]*\u2069/g;

/** Whether a text has right-to-left letters, apart from those that `isolate` has set apart. */
export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text.replace(ISOLATED, ""));
}

/** Someone's text, made to keep its own direction inside a sentence that is built as a string. */
export function isolate(text: string): string {
  return hasRightToLeft(text) ? `\u2068${text}\u2069` : text;
}
