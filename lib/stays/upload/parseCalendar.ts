import ICAL from "ical.js";

import {
  between,
  currentUnit,
  endOf,
  mergeSpans,
  overlapOf,
  unitsDuring,
  unitsOfDays,
  type Place,
  type Span,
} from "@/lib/stays/units";
import {
  CalendarFileError,
  MAX_OCCURRENCES,
  NOT_A_CALENDAR,
  UPLOAD_DAYS,
} from "@/lib/stays/upload/limits";
import { readOccurrences } from "@/lib/stays/upload/occurrences";
import { cleanText } from "@/lib/text/userText";
import { dayAt } from "@/lib/text/zone";

export interface Setting {
  place: Place;
  now: bigint;
}

/** One event of a file, with all of its repeats. */
export interface CalendarEntry {
  title: string;
  /** What it would block, from now on. */
  spans: Span[];
  /** Why it blocks nothing. */
  leftOut?: string;
}

const MAX_TITLE_LENGTH = 120;

/** What each event of an iCalendar text would block. It throws if the text is not one. */
export function parseCalendar(text: string, { place, now }: Setting): CalendarEntry[] {
  const today = dayAt(now, place.zone);
  const lastDay = today + UPLOAD_DAYS;
  const ahead = between(
    currentUnit(place, now),
    unitsOfDays(place, between(lastDay, lastDay)).first,
  );
  const budget = { left: MAX_OCCURRENCES };

  return openCalendars(text).flatMap((calendar) => {
    const occurrencesOf = readOccurrences(calendar, { zone: place.zone, lastDay, budget });
    const isWithdrawn = valueOf(calendar, "method") === "CANCEL";

    function read(event: ICAL.Component): Omit<CalendarEntry, "title"> {
      if (isWithdrawn || valueOf(event, "status") === "CANCELLED")
        return { spans: [], leftOut: "It is cancelled." };
      const all = occurrencesOf(event).map(({ isAllDay, start, end }) =>
        isAllDay ? unitsOfDays(place, between(start, end)) : unitsDuring(place, start, end),
      );
      const spans = mergeSpans(all.map((span) => overlapOf(span, ahead)));
      if (spans.length > 0) return { spans };
      if (all.length > 0 && all.every((span) => endOf(span) <= ahead.first))
        return { spans, leftOut: "It is past." };
      if (all.some(({ count, first }) => count === 0 && first < endOf(ahead)))
        return { spans, leftOut: "It takes up no night or slot." };
      return { spans, leftOut: `It has no date in the next ${UPLOAD_DAYS} days.` };
    }

    return calendar.getAllSubcomponents("vevent").map((event) => {
      const title =
        cleanText(event.getFirstPropertyValue("summary"), MAX_TITLE_LENGTH) ?? "No title";
      try {
        return { title, ...read(event) };
      } catch (error) {
        const isExplained = error instanceof CalendarFileError;
        return {
          title,
          spans: [],
          leftOut: isExplained ? error.message : "Its dates can't be read.",
        };
      }
    });
  });
}

function valueOf(component: ICAL.Component, name: string): string {
  return String(component.getFirstPropertyValue(name)).trim().toUpperCase();
}

function openCalendars(text: string): ICAL.Component[] {
  // Whatever an editor or a mail program did to the line ends, or put around the calendar.
  const lines = text
    .split(/\r{0,2}\n|\r/)
    // A line that is folded may end in a space that counts.
    .map((line, index, all) => (/^[ \t]+\S/.test(all[index + 1] ?? "") ? line : line.trimEnd()))
    .join("\n");
  if (!/BEGIN:VCALENDAR$/im.test(lines)) throw new CalendarFileError(NOT_A_CALENDAR);
  const calendars = lines.match(/BEGIN:VCALENDAR$[^]*?(^END:VCALENDAR|(?![^]))/gim) ?? [];
  try {
    return calendars.map((calendar) => ICAL.Component.fromString(calendar));
  } catch (cause) {
    throw new CalendarFileError("This calendar is damaged or cut short. Export it again.", {
      cause,
    });
  }
}
