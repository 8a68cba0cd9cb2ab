import ICAL from "ical.js";

export interface CalendarEvent {
  uid: string;
  summary: string;
  /** Unix seconds or, for whole days, dates such as "2027-03-28". */
  start: number | bigint | string;
  end: number | bigint | string;
  url?: string;
}

/** SEQUENCE counts seconds from here, since it may have only 31 bits. */
const FIRST_REVISION = Date.UTC(2026, 0) / 1_000;

/** A file must hold something, and this is what an empty one holds. */
const UTC_ZONE = [
  ...["BEGIN:VTIMEZONE", "TZID:Etc/UTC", "BEGIN:STANDARD", "DTSTART:19700101T000000"],
  ...["TZOFFSETFROM:+0000", "TZOFFSETTO:+0000", "END:STANDARD", "END:VTIMEZONE"],
].join("\r\n");

/** An iCalendar file of what is true at the time `now`. Its events replace those of an earlier one. */
export function writeCalendar({
  name,
  events,
  now,
}: {
  name: string;
  events: readonly CalendarEvent[];
  now: number | bigint;
}): string {
  const timeOf = (time: CalendarEvent["start"]): ICAL.Time =>
    typeof time === "string"
      ? ICAL.Time.fromDateString(time)
      : ICAL.Time.fromJSDate(new Date(Number(time) * 1_000), true);

  const calendar = new ICAL.Component("vcalendar");
  calendar.addPropertyWithValue("version", "2.0");
  calendar.addPropertyWithValue("prodid", "-//Latchkey//Calendar//EN");
  // The library escapes no value of a property that it does not know, unless it is told the type.
  calendar.addProperty(new ICAL.Property(["x-wr-calname", {}, "text", name.replace(/\s+/g, " ")]));

  for (const { uid, summary, start, end, url } of events) {
    const event = new ICAL.Event();
    [event.uid, event.summary] = [uid, summary];
    event.startDate = timeOf(start);
    // A moment, such as a deadline, has no end.
    if (timeOf(end).compare(event.startDate) > 0) event.endDate = timeOf(end);
    event.sequence = Math.max(Number(now) - FIRST_REVISION, 0);
    event.component.addPropertyWithValue("dtstamp", timeOf(now));
    if (url) event.component.addPropertyWithValue("url", url);
    calendar.addSubcomponent(event.component);
  }
  if (events.length === 0) calendar.addSubcomponent(ICAL.Component.fromString(UTC_ZONE));
  return `${calendar.toString()}\r\n`;
}
