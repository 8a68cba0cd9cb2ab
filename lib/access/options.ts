// What a role offers beyond one seat at one price. `Options` in SaleTypes.sol gives the rules.
import { zeroAddress, type Address } from "viem";

import type { AccessContracts } from "@/lib/config/deployment";

/** In Unix seconds. */
export type EventDate = Record<"startsAt" | "endsAt" | "salesCloseAt", number>;

/** Times are in seconds, and lengths in units. For slots, check-in and check-out are the opening hours. */
export type Stay = Record<
  "unit" | "utcOffset" | "checkIn" | "checkOut" | "shortest" | "longest",
  number
>;

/** Leaving at least `notice` seconds before the start returns `share` basis points. */
export type RefundStep = Record<"notice" | "share", number>;

export interface RoleOptions {
  /** The most seats in one connection. 1 by default. */
  maxQuantity?: number;
  /** The most seats that an account may hold at once. `maxQuantity` by default. */
  maxPerAccount?: number;
  /** Whether a member may hand seats on. For one-time terms with no stay. */
  transferable?: boolean;
  /** Whether unused time counts toward a dearer plan. For one-time terms with a period. */
  plan?: boolean;
  /** Whether an order may carry a code of `DiscountCodes`. */
  takesCodes?: boolean;
  /** The terms must be one-time, and last from `startsAt` to `endsAt`. */
  date?: EventDate;
  /** Books `StayCalendar`. The terms' price is the shortest stay's. */
  stay?: Stay;
  /** With a date or a stay: up to three, from the longest notice down. */
  refunds?: readonly RefundStep[];
}

type RawOptions = Required<Omit<RoleOptions, "takesCodes" | "stay">> & {
  discounts: Address;
  stay: Stay & { calendar: Address };
};

const NO_DATE = { startsAt: 0, endsAt: 0, salesCloseAt: 0 };
const NO_STAY = { unit: 0, utcOffset: 0, checkIn: 0, checkOut: 0, shortest: 0, longest: 0 };

export function encodeOptions(contracts: AccessContracts, options?: RoleOptions): RawOptions {
  const { maxQuantity = options ? 1 : 0, maxPerAccount = maxQuantity, stay } = options ?? {};
  const addressOf = (name: "StayCalendar" | "DiscountCodes"): Address => {
    const address = contracts[name];
    if (address) return address;
    throw new RangeError(`These options need ${name}, which the contracts given do not have.`);
  };
  return {
    maxQuantity,
    maxPerAccount,
    transferable: options?.transferable ?? false,
    plan: options?.plan ?? false,
    discounts: options?.takesCodes ? addressOf("DiscountCodes") : zeroAddress,
    date: options?.date ?? NO_DATE,
    stay: stay
      ? { ...stay, calendar: addressOf("StayCalendar") }
      : { ...NO_STAY, calendar: zeroAddress },
    refunds: options?.refunds ?? [],
  };
}

/** Undefined for a role that has none. */
export function decodeOptions(raw: RawOptions): RoleOptions | undefined {
  const { maxQuantity, maxPerAccount, transferable, discounts, date, refunds } = raw;
  const { calendar, ...stay } = raw.stay;
  if (maxQuantity === 0) return undefined;
  return {
    ...{ maxQuantity, maxPerAccount, transferable, refunds },
    takesCodes: discounts !== zeroAddress,
    ...(raw.plan && { plan: true }),
    ...(date.endsAt !== 0 && { date }),
    ...(calendar !== zeroAddress && { stay }),
  };
}

/** Whether the role sells tickets or stays, whose price the registry holds until their end. */
export function isBooking(options: RoleOptions | undefined): boolean {
  return Boolean(options?.date ?? options?.stay);
}
