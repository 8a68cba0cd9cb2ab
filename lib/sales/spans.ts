import type { Stay } from "@/lib/access/options";
import { endOf, isNightly, timesOf, type Place, type Span } from "@/lib/sales/units";
import {
  formatClock,
  formatCount,
  formatDay,
  formatDuration,
  formatPeriod,
  formatTimes,
} from "@/lib/text/format";

/** "3 nights", or for slots their length: "1 hour 30 minutes". */
export function formatLength(stay: Pick<Stay, "unit">, count: number): string {
  return isNightly(stay) ? formatCount(count, "night") : formatDuration(count * stay.unit);
}

/** What follows a price: "a night", "an hour", "every 30 minutes". */
export function formatEachUnit(stay: Pick<Stay, "unit">): string {
  return isNightly(stay) ? "a night" : formatPeriod(stay.unit);
}

/** "Mar 27, 2027 to Mar 30, 2027" for nights. For slots, with their times. */
export function formatSpan(place: Place, span: Span): string {
  if (isNightly(place.stay)) return `${formatDay(span.first)} to ${formatDay(endOf(span))}`;
  const { startTime, endTime } = timesOf(place, span);
  return formatTimes(startTime, endTime, place.zone);
}

/** "9:30 AM", by the place's clock. */
export function formatSlotStart(place: Place, slot: number): string {
  return formatClock(timesOf(place, { first: slot, count: 1 }).startTime, place.zone);
}
