import { findSpans, type Availability } from "@/lib/sales/calendar";
import { formatLength, formatSpan } from "@/lib/sales/spans";
import {
  currentUnit,
  dayOfUnit,
  endOf,
  isNightly,
  slotsOn,
  timesOf,
  type Place,
  type Span,
} from "@/lib/sales/units";
import { formatDay, formatDuration } from "@/lib/text/format";
import { DAY_SECONDS } from "@/lib/text/zone";

interface Wish {
  span: Span;
  quantity: number;
  now: bigint;
  maxAdvance: bigint;
  /** Of the span. Undefined while it is read. */
  availability: Availability | undefined;
}

/** Why the registry would refuse a booking, said before anyone pays. */
export function findStayFault(place: Place, wish: Wish): string | undefined {
  const { stay } = place;
  const { span, quantity, now, maxAdvance, availability } = wish;
  const length = formatLength(stay, span.count);
  if (span.count < stay.shortest)
    return `The shortest stay is ${formatLength(stay, stay.shortest)}, and you chose ${length}.`;
  if (span.count > stay.longest)
    return `The longest stay is ${formatLength(stay, stay.longest)}, and you chose ${length}.`;
  if (span.first < currentUnit(place, now)) return "That start is past. Choose a later one.";
  const isAlwaysOpen = isNightly(stay) || stay.checkOut - stay.checkIn === DAY_SECONDS;
  if (!isAlwaysOpen && endOf(span) > endOf(slotsOn(place, dayOfUnit(place, span.first))))
    return "That runs past closing time. Choose an earlier start.";
  if (timesOf(place, span).startTime > now + maxAdvance)
    return `This can be booked at most ${formatDuration(maxAdvance, 2)} ahead.`;

  for (const status of ["taken", "blocked"] as const) {
    const [found] = availability ? findSpans(availability, status, quantity) : [];
    if (!found) continue;
    const unit = isNightly(stay)
      ? `The night of ${formatDay(found.first)}`
      : formatSpan(place, { first: found.first, count: 1 });
    return `${unit} is ${status === "taken" ? "taken" : "blocked by the host"}. Choose others.`;
  }
  return undefined;
}
