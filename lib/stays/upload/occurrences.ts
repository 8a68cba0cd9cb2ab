// When a calendar's events take place, with their repeats and exceptions.

import ICAL from "ical.js";

import { readClocks, type Clock } from "@/lib/stays/upload/clocks";
import { UnreadableEvent, type Step } from "@/lib/stays/upload/limits";
import type { Part } from "@/lib/stays/upload/parts";
import {
  CLOCKS_APART,
  listRepeats,
  readTime,
  timeOf,
  type WrittenTime,
} from "@/lib/stays/upload/times";
import { DAY_SECONDS } from "@/lib/text/zone";

/** Dates in days since 1970 for an all-day event, and otherwise Unix times. `end` is not part of it. */
export interface Occurrence {
  isAllDay: boolean;
  start: number;
  end: number;
}

interface Bounds {
  /** For times that name no zone, in a calendar that names none. */
  zone: string;
  /** Repeats outside these dates are not looked for. */
  firstDay: number;
  lastDay: number;
  step: Step;
}

/** A reader for this calendar's events. It throws `UnreadableEvent` for one that can't be read. */
export function readOccurrences(
  calendar: Part,
  { zone, firstDay, lastDay, step }: Bounds,
): (event: Part) => Occurrence[] | "past" {
  const earliest = firstDay * DAY_SECONDS - CLOCKS_APART;
  const horizon = lastDay * DAY_SECONDS + CLOCKS_APART;
  const clockOf = readClocks(calendar, { zone, horizon, step });
  const [ownZone] = calendar.partsOf("VTIMEZONE");

  // One repeat that was moved or cancelled is an event of its own, which names the one it replaces.
  const replacements = Map.groupBy(
    calendar.partsOf("VEVENT").filter((event) => event.lines.has("RECURRENCE-ID")),
    (event) => event.text("UID"),
  );

  return (event) => {
    const startLine = event.first("DTSTART");
    if (!startLine) throw new UnreadableEvent("It has no start.");
    const first = timeOf(startLine);
    // Outlook gives an all-day event as midnight to midnight, in its writer's zone.
    const isAllDay = first.isDate || event.word("X-MICROSOFT-CDO-ALLDAYEVENT") === "TRUE";

    /** A time that names no zone is by the clock of the event's start. */
    function read(time: WrittenTime): number {
      step();
      if (!isAllDay) return clockOf(time.zone ?? first.zone)(time.wall);
      if (time.zone !== "UTC") return dayOf(time.wall);
      const writer = first.zone === "UTC" ? undefined : first.zone;
      return dayOfMidnight(time.wall, clockOf(writer ?? ownZone?.text("TZID")));
    }

    function lengthOf(start: WrittenTime, end: WrittenTime): number {
      const length = read(end) - read(start);
      if (length < 0) throw new UnreadableEvent("It ends before it starts.");
      return isAllDay ? length || 1 : length;
    }

    const endLine = event.first("DTEND");
    const end = endLine ? timeOf(endLine) : after(first, event.first("DURATION")?.value ?? "PT0S");
    // Most of a diary is past, and looking up zones is the slow part.
    const isSeries = event.lines.has("RRULE") || event.lines.has("RDATE");
    if (!isSeries && Math.max(first.wall, end.wall) < earliest) return "past";
    const length = lengthOf(first, end);
    const single = { time: first, length };
    const toOccurrence = (one: typeof single): Occurrence => {
      const start = read(one.time);
      return { isAllDay, start, end: start + one.length };
    };
    if (event.lines.has("RECURRENCE-ID")) return [toOccurrence(single)];

    // An all-day event repeats by its date, however that was written.
    const seed: WrittenTime = isAllDay ? { wall: read(first) * DAY_SECONDS, isDate: true } : first;
    /** Above 0 if the repeat is later. A date stands for all times on it. */
    const compare = (repeat: WrittenTime, time: WrittenTime): number =>
      time.isDate ? dayOf(repeat.wall) - dayOf(time.wall) : read(repeat) - read(time);
    const rules = event.all("RRULE");
    const ruled = rules.flatMap(({ value }) => {
      const from = earliest - (end.wall - first.wall);
      const { walls, until } = listRepeats(value, {
        start: seed.wall,
        window: [from, horizon],
        step,
      });
      return [...new Set([seed.wall, ...walls])]
        .map((wall) => ({ time: { ...seed, wall }, length }))
        .filter(({ time }) => !until || compare(time, until) <= 0);
    });
    const listed = event.entries("RDATE").map(({ value, parameters: { tzid } }) => {
      const [from = "", to] = value.split("/");
      const given = readTime(from, tzid);
      // A date alone repeats the event at its usual time.
      const days = dayOf(given.wall) - dayOf(seed.wall);
      const time = given.isDate ? { ...seed, wall: seed.wall + days * DAY_SECONDS } : given;
      if (to === undefined) return { time, length };
      return { time, length: lengthOf(time, /P/.test(to) ? after(time, to) : readTime(to, tzid)) };
    });

    const uid = event.text("UID");
    const replaced = ((uid && replacements.get(uid)) || []).flatMap((one) =>
      one.all("RECURRENCE-ID"),
    );
    if (replaced.some(({ parameters }) => parameters.range))
      throw new UnreadableEvent("Its later repeats were changed. Block its dates by hand.");
    const dropped = [...event.entries("EXDATE"), ...replaced].map((line) => {
      step();
      return timeOf(line);
    });
    const droppedDays = new Set(dropped.flatMap((time) => (time.isDate ? dayOf(time.wall) : [])));
    const droppedStarts = new Set(dropped.flatMap((time) => (time.isDate ? [] : read(time))));
    return [...(rules.length > 0 ? ruled : [{ time: seed, length }]), ...listed]
      .filter(({ time }) => !droppedDays.has(dayOf(time.wall)))
      .map(toOccurrence)
      .filter(({ start }) => !droppedStarts.has(start));
  };
}

function dayOf(wall: number): number {
  return Math.floor(wall / DAY_SECONDS);
}

/**
 * The date that a time in UTC stands for in an all-day event. It is the first or the last second of
 * that date, by the writer's clock if that fits, and otherwise by the clock nearest to UTC.
 */
function dayOfMidnight(time: number, writer: Clock): number {
  const isLastSecond = time % 60 === 59;
  const midnight = isLastSecond ? time + 1 : time;
  const day =
    [dayOf(midnight), dayOf(midnight) + 1].find((one) => writer(one * DAY_SECONDS) === midnight) ??
    Math.round(midnight / DAY_SECONDS);
  return isLastSecond ? day - 1 : day;
}

function after(start: WrittenTime, duration: string): WrittenTime {
  try {
    return { ...start, wall: start.wall + ICAL.Duration.fromString(duration.trim()).toSeconds() };
  } catch (cause) {
    throw new UnreadableEvent("Its length can't be read.", { cause });
  }
}
