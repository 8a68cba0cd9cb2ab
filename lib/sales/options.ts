// What a role offers beyond one seat at one price. `Options` in SaleTypes.sol gives the rules.
import { zeroAddress, type Address } from "viem";

import type { AccessContracts } from "@/lib/access/types";

export interface RoleOptions {
  /** The most seats in one connection. 1 by default. */
  maxQuantity?: number;
  /** The most seats that an account may hold at once. `maxQuantity` by default. */
  maxPerAccount?: number;
  /** Whether a member may hand seats on. For one-time terms with no stay. */
  transferable?: boolean;
  /** Whether an order may carry a code of `DiscountCodes`. */
  takesCodes?: boolean;
  /** In Unix seconds. The terms must be one-time, and last from `startsAt` to `endsAt`. */
  date?: { startsAt: number; endsAt: number; salesCloseAt: number };
  /** Books `StayCalendar`. Times are in seconds, lengths in units, and the price is the shortest stay's. */
  stay?: Record<"unit" | "utcOffset" | "checkIn" | "checkOut" | "shortest" | "longest", number>;
  /** With a date or a stay: leaving `notice` seconds before the start returns `share` basis points. */
  refunds?: readonly { notice: number; share: number }[];
}

type RawOptions = Required<Omit<RoleOptions, "takesCodes" | "stay">> & {
  discounts: Address;
  stay: NonNullable<RoleOptions["stay"]> & { calendar: Address };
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
    discounts: options?.takesCodes ? addressOf("DiscountCodes") : zeroAddress,
    date: options?.date ?? NO_DATE,
    stay: stay
      ? { ...stay, calendar: addressOf("StayCalendar") }
      : { ...NO_STAY, calendar: zeroAddress },
    refunds: options?.refunds ?? [],
  };
}
