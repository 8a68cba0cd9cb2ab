import ICAL from "ical.js";

import { findSpans, type Availability } from "@/lib/stays/calendar";
import { endOf, isNightly, timesOf, type Place } from "@/lib/stays/units";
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
  const utc = (time: bigint): ICAL.Time =>
    ICAL.Time.fromJSDate(new Date(Number(time) * 1_000), true);
  const date = (day: number): ICAL.Time => ICAL.Time.fromDateString(toDayText(day));
  const calendar = new ICAL.Component("vcalendar");
  calendar.addPropertyWithValue("version", "2.0");
  calendar.addPropertyWithValue("prodid", "-//Latchkey//Calendar//EN");
  // The library escapes no value of a property that it does not know, unless it is told the type.
  calendar.addProperty(new ICAL.Property(["x-wr-calname", {}, "text", name.replace(/\s+/g, " ")]));

  for (const status of ["taken", "blocked"] as const) {
    for (const span of findSpans(availability, status)) {
      const { startTime, endTime } = timesOf(place, span);
      const event = new ICAL.Event();
      event.uid = `${span.first}-${span.count}-${status}@${id}`;
      event.summary = SUMMARIES[status];
      event.startDate = isNightly(place.stay) ? date(span.first) : utc(startTime);
      event.endDate = isNightly(place.stay) ? date(endOf(span)) : utc(endTime);
      event.component.addPropertyWithValue("dtstamp", utc(now));
      calendar.addSubcomponent(event.component);
    }
  }
  return `${calendar.toString()}\r\n`;
}
