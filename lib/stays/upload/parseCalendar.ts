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
} from "@/lib/sales/units";
import {
  CalendarFileError,
  startReading,
  UnreadableEvent,
  UPLOAD_DAYS,
} from "@/lib/stays/upload/limits";
import { readOccurrences } from "@/lib/stays/upload/occurrences";
import { openCalendars, type Part } from "@/lib/stays/upload/parts";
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
  /** Why it should block nothing unless the host says so. */
  doubt?: string;
}

const MAX_TITLE_LENGTH = 120;
const PAST = { spans: [], leftOut: "It is past." };

/** What each event of an iCalendar text would block. It throws if the text is not one. */
export function parseCalendar(text: string, { place, now }: Setting): CalendarEntry[] {
  const today = dayAt(now, place.zone);
  const lastDay = today + UPLOAD_DAYS;
  const ahead = between(
    currentUnit(place, now),
    unitsOfDays(place, between(lastDay, lastDay)).first,
  );
  const step = startReading();

  return openCalendars(text, step).flatMap((calendar) => {
    const bounds = { zone: place.zone, firstDay: today, lastDay, step };
    const occurrencesOf = readOccurrences(calendar, bounds);
    const isWithdrawn = calendar.word("METHOD") === "CANCEL";

    function read(event: Part, title: string): Omit<CalendarEntry, "title"> {
      if (isWithdrawn || event.word("STATUS") === "CANCELLED")
        return { spans: [], leftOut: "It is cancelled." };
      const occurrences = occurrencesOf(event);
      if (occurrences === "past") return PAST;
      const all = occurrences.map(({ isAllDay, start, end }) => {
        step();
        return isAllDay ? unitsOfDays(place, between(start, end)) : unitsDuring(place, start, end);
      });
      const spans = mergeSpans(all.map((span) => overlapOf(span, ahead)));
      if (spans.length > 0) {
        const doubt = findDoubt(event, title, occurrences[0]?.isAllDay);
        return { spans, ...(doubt && { doubt }) };
      }
      if (all.length > 0 && all.every((span) => endOf(span) <= ahead.first)) return PAST;
      if (all.some(({ count, first }) => count === 0 && first < endOf(ahead)))
        return { spans, leftOut: "It takes up no night or slot." };
      return { spans, leftOut: `It has no date in the next ${UPLOAD_DAYS} days.` };
    }

    return calendar.partsOf("VEVENT").map((event) => {
      step();
      const title = cleanText(event.text("SUMMARY"), MAX_TITLE_LENGTH) ?? "No title";
      try {
        return { title, ...read(event, title) };
      } catch (error) {
        if (error instanceof CalendarFileError) throw error;
        const isExplained = error instanceof UnreadableEvent;
        return {
          title,
          spans: [],
          leftOut: isExplained ? error.message : "Its dates can't be read.",
        };
      }
    });
  });
}

function findDoubt(event: Part, title: string, isAllDay = false): string | undefined {
  // Booking.com's "CLOSED - Not available" is how it writes a guest's stay, so that one counts.
  if (/^(Airbnb \(Not available\)|Not available)$/i.test(title))
    return "Airbnb also marks dates this way that are only too far ahead to book, and those move. Tick it if you blocked them yourself.";
  const isFree =
    event.word("TRANSP") === "TRANSPARENT" || event.word("X-MICROSOFT-CDO-BUSYSTATUS") === "FREE";
  // Calendars mark whole days as free unless they are told otherwise, so there it says nothing.
  return isFree && !isAllDay ? "Its calendar marks it as free time." : undefined;
}
