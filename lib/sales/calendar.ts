// An access's calendar, which all of its booking roles share. IStayCalendar.sol gives the rules.

import type { Address } from "viem";

import type { Stay } from "@/lib/access/options";
import type { Access, AccessContracts, AccessRef, Role } from "@/lib/access/types";
import { describeCall, type Call } from "@/lib/chain/call";
import type { ChainReader } from "@/lib/chain/reader";
import { stayCalendarAbi } from "@/lib/generated/stayCalendar";
import {
  between,
  endOf,
  isNightly,
  listUnits,
  mergeSpans,
  overlapsOf,
  splitSpan,
  type Span,
} from "@/lib/sales/units";
import { describeListCall } from "@/lib/tx/batches";

export const MAX_PLACES = 100;
export const MAX_SEASONS = 24;
/** The most nights or slots in one booking. */
export const MAX_STAY_UNITS = 366;

/** The calendar asks the registry about each booking in a span, and a night has more than a slot. */
const UNITS_PER_READ = { nights: 96, slots: 960 };
/** About two million gas, so that a long span can be parted over transactions. */
const UNITS_PER_BLOCKING = 2_400;

/** A range in which a role has another price, for one place and one unit. */
export interface Season {
  span: Span;
  price: bigint;
}

/** A run of a calendar's units. */
export interface Availability extends Span {
  /** How many can be booked at once. */
  places: number;
  units: readonly { taken: number; blocked: boolean }[];
}

export type UnitStatus = "free" | "taken" | "blocked";

function calendarOf({ StayCalendar: address }: AccessContracts): {
  address: Address;
  abi: typeof stayCalendarAbi;
} {
  if (address) return { address, abi: stayCalendarAbi };
  throw new RangeError("The first release's registry has no calendar.");
}

/** The roles that book the calendar, those on offer first. */
export function findStayRoles({ roles }: Pick<Access, "roles">): (Role & { stay: Stay })[] {
  return roles
    .flatMap((role) => (role.options?.stay ? { ...role, stay: role.options.stay } : []))
    .sort((a, b) => Number(a.isRetired) - Number(b.isRetired));
}

export async function getAvailability(
  client: ChainReader,
  { contracts, accessId, stay, span }: AccessRef & { stay: Pick<Stay, "unit">; span: Span },
): Promise<Availability> {
  const calendar = calendarOf(contracts);
  const parts = splitForReading(stay, span);
  const [[, places], ...units] = await Promise.all([
    client.readContract({ ...calendar, functionName: "getCalendar", args: [accessId] }),
    ...parts.map((part) =>
      client.readContract({ ...calendar, functionName: "getUnits", args: [accessId, part] }),
    ),
  ]);
  return { ...span, places, units: units.flat() };
}

/** The parts of these spans that somebody has booked. */
export async function findBooked(
  client: ChainReader,
  { spans, ...calendar }: AccessRef & { stay: Pick<Stay, "unit">; spans: readonly Span[] },
): Promise<Span[]> {
  const wanted = mergeSpans(spans);
  const [first, last] = [wanted[0], wanted.at(-1)];
  if (!first || !last) return [];
  const windows = splitForReading(calendar.stay, between(first.first, endOf(last))).filter(
    (window) => overlapsOf([window], wanted).length > 0,
  );
  const read = await Promise.all(
    mergeSpans(windows).map((span) => getAvailability(client, { ...calendar, span })),
  );
  const booked = read.flatMap(({ first: from, units }) =>
    units.flatMap(({ taken }, offset) => (taken > 0 ? { first: from + offset, count: 1 } : [])),
  );
  return overlapsOf(mergeSpans(booked), wanted);
}

function splitForReading(stay: Pick<Stay, "unit">, span: Span): Span[] {
  return splitSpan(span, UNITS_PER_READ[isNightly(stay) ? "nights" : "slots"]);
}

/** Whether `quantity` more can book a unit. Undefined for one that was not read. */
export function statusOfUnit(
  { first, places, units }: Availability,
  unit: number,
  quantity = 1,
): UnitStatus | undefined {
  const state = units[unit - first];
  if (!state) return undefined;
  if (state.taken + quantity > places) return "taken";
  return state.blocked ? "blocked" : "free";
}

/** The runs of units that have a status. */
export function findSpans(availability: Availability, status: UnitStatus, quantity = 1): Span[] {
  const units = listUnits(availability).filter(
    (unit) => statusOfUnit(availability, unit, quantity) === status,
  );
  return mergeSpans(units.map((first) => ({ first, count: 1 })));
}

/** A date is free if any of these units of it is. Undefined if none of them was read. */
export function statusOfDay(
  availability: Availability,
  units: readonly number[],
  quantity = 1,
): UnitStatus | undefined {
  const statuses = units.map((unit) => statusOfUnit(availability, unit, quantity));
  return (["free", "taken", "blocked"] as const).find((status) => statuses.includes(status));
}

export function getSeasons(
  client: ChainReader,
  { contracts, accessId, role }: AccessRef & { role: number },
): Promise<readonly Season[]> {
  const args = [accessId, role] as const;
  return client.readContract({ ...calendarOf(contracts), functionName: "getSeasons", args });
}

/** Sets how many can be booked at once, such as rooms or desks. It cancels no booking. */
export function setPlaces({ contracts, accessId, places }: AccessRef & { places: number }): Call {
  const args = [accessId, places] as const;
  return describeCall({ ...calendarOf(contracts), functionName: "setPlaces", args });
}

/** Blocks or frees units for new bookings. `sendAll` parts a long list. */
export function setBlocked(change: AccessRef & { spans: readonly Span[]; blocked: boolean }): Call {
  const { contracts, accessId, blocked } = change;
  const spans = mergeSpans(change.spans).flatMap((span) => splitSpan(span, UNITS_PER_BLOCKING));
  return describeListCall(spans, (part) => {
    const args = [accessId, part, blocked] as const;
    return describeCall({ ...calendarOf(contracts), functionName: "setBlocked", args });
  });
}

/** Replaces a role's seasons. They must be in order, and not overlap: see `withSeason`. */
export function setSeasons(change: AccessRef & { role: number; seasons: readonly Season[] }): Call {
  const args = [change.accessId, change.role, change.seasons] as const;
  return describeCall({ ...calendarOf(change.contracts), functionName: "setSeasons", args });
}
