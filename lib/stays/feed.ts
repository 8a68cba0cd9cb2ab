import { findSpans, type Availability } from "@/lib/sales/calendar";
import { endOf, isNightly, timesOf, type Place } from "@/lib/sales/units";
import { writeCalendar } from "@/lib/text/icalendar";
import { toDayText } from "@/lib/text/zone";

/** How many days ahead the feed looks. */
export const FEED_DAYS = { nights: 730, slots: 90 };

const SUMMARIES = { taken: "Booked", blocked: "Blocked" } as const;

interface Feed {
  name: string;
  /** Tells this access's events from any other's. */
  id: string;
  place: Place;
  availability: Availability;
  now: bigint;
}

/** The nights or slots that nobody can book, as iCalendar. It names no guest. */
export function writeFeed({ name, id, place, availability, now }: Feed): string {
  const events = (["taken", "blocked"] as const).flatMap((status) =>
    findSpans(availability, status).map((span) => {
      const { startTime, endTime } = timesOf(place, span);
      return {
        uid: `${span.first}-${span.count}-${status}@${id}`,
        summary: SUMMARIES[status],
        ...(isNightly(place.stay)
          ? { start: toDayText(span.first), end: toDayText(endOf(span)) }
          : { start: startTime, end: endTime }),
      };
    }),
  );
  return writeCalendar({ name, events, now });
}
