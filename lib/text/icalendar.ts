import ICAL from "ical.js";

export interface CalendarEvent {
  uid: string;
  summary: string;
  /** Unix seconds or, for whole days, dates such as "2027-03-28". */
  start: number | bigint | string;
  end: number | bigint | string;
  url?: string;
}

/** An iCalendar file, stamped with the time `now`. */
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
    [event.startDate, event.endDate] = [timeOf(start), timeOf(end)];
    event.component.addPropertyWithValue("dtstamp", timeOf(now));
    if (url) event.component.addPropertyWithValue("url", url);
    calendar.addSubcomponent(event.component);
  }
  return `${calendar.toString()}\r\n`;
}
