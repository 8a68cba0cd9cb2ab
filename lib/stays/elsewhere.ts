// Nights that are taken on a host's other calendars. They stay off the chain.
import type { Availability } from "@/lib/sales/calendar";
import { listUnits, overlapsOf, type Span } from "@/lib/sales/units";

export const MAX_CALENDARS = 5;

/** The same, with these units blocked too. */
export function blockSpans(availability: Availability, spans: readonly Span[]): Availability {
  const taken = new Set(overlapsOf([availability], spans).flatMap(listUnits));
  const units = availability.units.map((unit, at) =>
    taken.has(availability.first + at) ? { ...unit, blocked: true } : unit,
  );
  return { ...availability, units };
}
