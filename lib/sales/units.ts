// Between a calendar's numbered nights or slots and real times. See contracts/sales/StayTimes.sol.

import type { Stay } from "@/lib/access/options";
import {
  DAY_SECONDS,
  dayAt,
  fromWall,
  readDayText,
  standardOffset,
  toClockText,
  toWall,
} from "@/lib/text/zone";

/** `count` units from `first`. A night is numbered by its date, in days since 1970. */
export interface Span {
  first: number;
  count: number;
}

/** A role's way of booking, with the zone whose clock it follows. */
export interface Place {
  stay: Stay;
  zone: string;
}

/** Without the access's zone, or with one that the role was not set up for, there is no summer time. */
export function placeOf(stay: Stay, timeZone: string | undefined): Place {
  const { utcOffset } = stay;
  if (timeZone && standardOffset(timeZone) === utcOffset) return { stay, zone: timeZone };
  return { stay, zone: `${utcOffset < 0 ? "-" : "+"}${toClockText(Math.abs(utcOffset))}` };
}

export function isNightly({ unit }: Pick<Stay, "unit">): boolean {
  return unit === DAY_SECONDS;
}

export function between(first: number, end: number): Span {
  return { first, count: Math.max(end - first, 0) };
}

/** The first unit after a span. */
export function endOf({ first, count }: Span): number {
  return first + count;
}

export function overlapOf(a: Span, b: Span): Span {
  return between(Math.max(a.first, b.first), Math.min(endOf(a), endOf(b)));
}

/** The units that are in both lists. */
export function overlapsOf(these: readonly Span[], those: readonly Span[]): Span[] {
  return mergeSpans(these.flatMap((one) => those.map((other) => overlapOf(one, other))));
}

/** The same units in as few spans as hold them, in order. */
export function mergeSpans(spans: readonly Span[]): Span[] {
  const merged: Span[] = [];
  for (const span of spans.filter(({ count }) => count > 0).sort((a, b) => a.first - b.first)) {
    const last = merged.at(-1);
    if (!last || span.first > endOf(last)) merged.push({ ...span });
    else last.count = Math.max(last.count, endOf(span) - last.first);
  }
  return merged;
}

/** Cuts a span into parts of at most `size` units. */
export function splitSpan(span: Span, size: number): Span[] {
  return Array.from({ length: Math.ceil(span.count / size) }, (_, part) =>
    overlapOf(span, { first: span.first + part * size, count: size }),
  );
}

/** The nights from one date to another, such as "2027-03-27" and "2027-03-30". */
export function nightsBetween(arrival: string, departure: string): Span {
  const [first, end] = [readDayText(arrival), readDayText(departure)];
  if (first !== undefined && end !== undefined && end > first) return between(first, end);
  throw new RangeError(`${arrival} and ${departure} are not two dates in order, as YYYY-MM-DD.`);
}

/** The days of the month that a day is in. */
export function monthOf(day: number): Span {
  const date = new Date(day * DAY_SECONDS * 1_000);
  const firstOf = (month: number): number =>
    Date.UTC(date.getUTCFullYear(), month) / 1_000 / DAY_SECONDS;
  return between(firstOf(date.getUTCMonth()), firstOf(date.getUTCMonth() + 1));
}

export function listUnits({ first, count }: Span): number[] {
  return Array.from({ length: count }, (_, index) => first + index);
}

/** Slots start on the place's own hour, which may not be UTC's. */
function shiftOf({ unit, utcOffset }: Stay): number {
  return (DAY_SECONDS + utcOffset) % unit;
}

/** A Unix time as a slot's number, with the fraction of it that has passed. */
function slotAt(stay: Stay, time: number): number {
  return (time + shiftOf(stay)) / stay.unit;
}

/** Check-in and check-out, or the start of the first slot and the end of the last. */
export function timesOf(
  { stay, zone }: Place,
  span: Span,
): Record<"startTime" | "endTime", bigint> {
  const timeOf = (unit: number, clock: number): bigint =>
    BigInt(
      isNightly(stay)
        ? fromWall(unit * DAY_SECONDS + clock, zone)
        : unit * stay.unit - shiftOf(stay),
    );
  return {
    startTime: timeOf(span.first, stay.checkIn),
    endTime: timeOf(endOf(span), stay.checkOut),
  };
}

/** The units that a guest could not have while the place is in use from `start` to `end`. */
export function unitsDuring({ stay, zone }: Place, start: number, end: number): Span {
  if (!isNightly(stay))
    return between(Math.floor(slotAt(stay, start)), Math.ceil(slotAt(stay, end)));
  return between(
    Math.floor((toWall(start, zone) - stay.checkOut) / DAY_SECONDS),
    Math.ceil((toWall(end, zone) - stay.checkIn) / DAY_SECONDS),
  );
}

/** The nights that begin on these dates, or all of their slots. */
export function unitsOfDays(place: Place, days: Span): Span {
  if (isNightly(place.stay)) return days;
  const midnight = (day: number): number => fromWall(day * DAY_SECONDS, place.zone);
  return unitsDuring(place, midnight(days.first), midnight(endOf(days)));
}

/** A date's whole slots within the opening hours. */
export function slotsOn({ stay, zone }: Place, day: number): Span {
  const at = (clock: number): number => slotAt(stay, fromWall(day * DAY_SECONDS + clock, zone));
  return between(Math.ceil(at(stay.checkIn)), Math.floor(at(stay.checkOut)));
}

/** What can be booked on a date: its night, or its slots. */
export function unitsOn(place: Place, day: number): number[] {
  return isNightly(place.stay) ? [day] : listUnits(slotsOn(place, day));
}

/** The date on which a unit begins. */
export function dayOfUnit(place: Place, unit: number): number {
  if (isNightly(place.stay)) return unit;
  return dayAt(timesOf(place, { first: unit, count: 1 }).startTime, place.zone);
}

/** The first unit that is not past. */
export function currentUnit({ stay, zone }: Place, now: bigint): number {
  return isNightly(stay) ? dayAt(now, zone) : Math.floor(slotAt(stay, Number(now)));
}

/** How many units a booking of this many seconds has. */
export function countUnits({ unit }: Stay, duration: bigint): number {
  return Math.ceil(Number(duration) / unit);
}
