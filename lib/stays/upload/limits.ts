export const MAX_CALENDAR_BYTES = 5 * 2 ** 20;
/** How far ahead an upload blocks. */
export const UPLOAD_DAYS = 730;
/** Over all of a file's repeating events, past ones too. */
export const MAX_OCCURRENCES = 100_000;

/** A file, or one event in it, can't be read. The message is for the person who chose it. */
export class CalendarFileError extends Error {
  override name = "CalendarFileError";
}

export const NOT_A_CALENDAR =
  "This is not a calendar file. Export one in iCalendar form, whose name ends in .ics.";
