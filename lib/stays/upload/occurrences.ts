// When a calendar's events take place, with their repeats and zones.

import ICAL from "ical.js";

import { CalendarFileError } from "@/lib/stays/upload/limits";
import { cleanText } from "@/lib/text/userText";
import { DAY_SECONDS, fromWall, isTimeZone } from "@/lib/text/zone";

/** Dates in days since 1970 for an all-day event, and otherwise Unix times. `end` is not part of it. */
export interface Occurrence {
  isAllDay: boolean;
  start: number;
  end: number;
}

interface Bounds {
  /** For times that name no zone, in a calendar that names none. */
  zone: string;
  /** Repeats after this date are not looked for. */
  lastDay: number;
  /** How many more repeats may be worked out. */
  budget: { left: number };
}

/** A reader for this calendar's events. It throws for one that can't be read. */
export function readOccurrences(
  calendar: ICAL.Component,
  { zone, lastDay, budget }: Bounds,
): (event: ICAL.Component) => Occurrence[] {
  const named = calendar.getFirstPropertyValue("x-wr-timezone");
  const usualZone = isTimeZone(named) ? named : zone;

  /** The library knows only the zones that the file defines. Other names are looked up here. */
  function instantOf(time: ICAL.Time, property: ICAL.Property | null): number {
    if (time.isDate) return wallOf(time);
    if (time.zone !== ICAL.Timezone.localTimezone) return time.toUnixTime();
    const name = property?.getFirstParameter("tzid") ?? usualZone;
    if (name === usualZone || isTimeZone(name)) return fromWall(wallOf(time), name);
    throw new CalendarFileError(`Its time zone, ${cleanText(name, 64)}, is unknown.`);
  }

  // One repeat that was moved or cancelled is an event of its own, which names the one it replaces.
  const replacements = Map.groupBy(
    calendar.getAllSubcomponents("vevent").filter((event) => event.hasProperty("recurrence-id")),
    (event) => event.getFirstPropertyValue("uid"),
  );

  return (component) => {
    const event = new ICAL.Event(component, { exceptions: [] });
    const [from, to] = [component.getFirstProperty("dtstart"), component.getFirstProperty("dtend")];
    if (!from) throw new CalendarFileError("It has no start.");
    // Outlook gives an all-day event as midnight to midnight, in its writer's zone.
    const outlook = component.getFirstPropertyValue("x-microsoft-cdo-alldayevent");
    const isAllDay = event.startDate.isDate || outlook === "TRUE";
    const read = (time: ICAL.Time, property: ICAL.Property | null): number =>
      isAllDay ? Math.floor(wallOf(time) / DAY_SECONDS) : instantOf(time, property);

    const length = read(event.endDate, to ?? from) - read(event.startDate, from);
    if (length < 0) throw new CalendarFileError("It ends before it starts.");
    const replaced = (event.isRecurring() ? (replacements.get(event.uid) ?? []) : []).map((one) => {
      const property = one.getFirstProperty("recurrence-id");
      return read(property?.getFirstValue() as ICAL.Time, property);
    });
    return listStarts(event, { lastDay, budget })
      .map((time) => read(time, from))
      .filter((start) => !replaced.includes(start))
      .map((start) => ({ isAllDay, start, end: start + (isAllDay ? length || 1 : length) }));
  };
}

function wallOf({ year, month, day, hour, minute, second }: ICAL.Time): number {
  return Date.UTC(year, month - 1, day, hour, minute, second) / 1_000;
}

function listStarts(event: ICAL.Event, { lastDay, budget }: Omit<Bounds, "zone">): ICAL.Time[] {
  if (!event.isRecurring() || event.isRecurrenceException()) return [event.startDate];
  const rules = event.component.getAllProperties("rrule");
  if (!rules.every((rule) => isSupported(rule.getFirstValue() as ICAL.Recur)))
    throw new CalendarFileError("It repeats in a way that can't be read. Block its dates by hand.");

  // With listed dates and no rule, the library leaves out the first.
  const starts = rules.length === 0 ? [event.startDate] : [];
  const repeats = event.iterator();
  for (let time = repeats.next(); time; time = repeats.next()) {
    if (wallOf(time) > (lastDay + 1) * DAY_SECONDS) break;
    if (--budget.left < 0)
      throw new CalendarFileError("The file has too many repeats. Upload this event by itself.");
    starts.push(time);
  }
  return starts;
}

/** The library looks without end for the next date of a daily or weekly rule that has none. */
function isSupported({ freq, interval, parts }: ICAL.Recur): boolean {
  const byWeekday = (parts.BYDAY ?? []).every((day) => /^[A-Z]{2}$/.test(day));
  const hasOnly = (...names: string[]): boolean =>
    Object.keys(parts).every((name) => names.includes(name));
  if (freq === "DAILY") return hasOnly() || (hasOnly("BYDAY") && byWeekday && interval === 1);
  if (freq === "WEEKLY") return hasOnly("BYDAY") && byWeekday;
  if (freq === "MONTHLY") return hasOnly("BYDAY", "BYMONTHDAY", "BYSETPOS");
  return freq === "YEARLY" && hasOnly("BYDAY", "BYMONTHDAY", "BYMONTH", "BYSETPOS");
}
