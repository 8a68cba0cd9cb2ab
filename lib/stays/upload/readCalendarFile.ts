import { decodeText } from "@/lib/addresses/decodeText";
import { CalendarFileError, MAX_CALENDAR_BYTES, NOT_A_CALENDAR } from "@/lib/stays/upload/limits";
import type { CalendarEntry, Setting } from "@/lib/stays/upload/parseCalendar";

/** Reads an uploaded `.ics` file. The parser is loaded on first use. */
export async function readCalendarFile(file: Blob, setting: Setting): Promise<CalendarEntry[]> {
  if (file.size > MAX_CALENDAR_BYTES) {
    const limit = MAX_CALENDAR_BYTES / 2 ** 20;
    throw new CalendarFileError(`This file is over the limit of ${limit} MB. Export fewer dates.`);
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  const { parseCalendar } = await import("@/lib/stays/upload/parseCalendar");
  return parseCalendar(decode(bytes), setting);
}

function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0x50 && bytes[1] === 0x4b)
    throw new CalendarFileError(
      "This is a zip archive. Unpack it, and choose the .ics file inside.",
    );
  try {
    return decodeText(bytes);
  } catch (cause) {
    throw new CalendarFileError(NOT_A_CALENDAR, { cause });
  }
}
