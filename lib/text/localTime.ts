import { toDate } from "@/lib/text/format";

export const SKIPPED_TIME =
  "There is no such time on that day: the clocks go forward past it. Pick another.";

/** A Unix time as the reader's clock shows it, in a date field's form: "2027-03-28T02:30". */
export function toLocalText(time: bigint | undefined): string {
  const date = time === undefined ? undefined : toDate(time);
  if (!date) return "";
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/** The Unix time of a date field's text. Of a time that comes twice, it is the first. */
export function readLocalText(text: string): bigint | "skipped" | undefined {
  const milliseconds = new Date(text).getTime();
  if (!(milliseconds >= 0)) return undefined;
  const time = BigInt(Math.floor(milliseconds / 1000));
  // A date silently moves a time that the clocks jump over.
  return toLocalText(time) > text ? "skipped" : time;
}

/** Whether the clock shows this time again, after it has gone back. */
export function comesTwice(time: bigint): boolean {
  const text = toLocalText(time);
  return text !== "" && [1_800n, 3_600n, 7_200n].some((step) => toLocalText(time + step) === text);
}

/** The reader's zone: "America/New_York". */
export function getOwnZone(): string {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone;
}

/** "America/New York". */
export function getZoneName(): string {
  return getOwnZone().replaceAll("_", " ");
}
