export const MAX_CALENDAR_BYTES = 5 * 2 ** 20;
/** How far ahead an upload blocks. */
export const UPLOAD_DAYS = 730;

// The work on any file is bounded: each step by its size, and their number by the clock.
/** Of one line, unfolded. A thousand excepted dates fit. */
export const MAX_LINE_LENGTH = 20_000;
export const MAX_RULE_LENGTH = 500;
/** The dates that are tried for a rule, in rounds. A daily one fits the first, and an hourly one the last. */
export const RULE_ROUNDS = [800, 4_000, 20_000];
const MAX_READING_MS = 1_500;

/** A file can't be read. The message is for the person who chose it. */
export class CalendarFileError extends Error {
  override name = "CalendarFileError";
}

/** One event can't be read, and the others still are. */
export class UnreadableEvent extends Error {
  override name = "UnreadableEvent";
}

export const NOT_A_CALENDAR =
  "This is not a calendar file. Export one in iCalendar form, whose name ends in .ics.";

/** To be called before each step of reading a file. It throws if there is no time left for that step. */
export type Step = (expectedMs?: number) => void;

export function startReading(): Step {
  const deadline = performance.now() + MAX_READING_MS;
  return (expectedMs = 0) => {
    if (performance.now() + expectedMs > deadline)
      throw new CalendarFileError("This calendar takes too long to read. Export fewer dates.");
  };
}
