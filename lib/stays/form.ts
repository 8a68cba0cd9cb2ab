import { maxUint128 } from "viem";

import type { Stay } from "@/lib/access/options";
import { MAX_CONNECTIONS } from "@/lib/access/types";
import { FieldReader } from "@/lib/forms/fieldReader";
import { POLICIES, readRefunds, toRefundsDraft, type RefundsDraft } from "@/lib/forms/refunds";
import {
  BLANK_DISPUTES,
  readDisputes,
  toDisputesDraft,
  type DisputesDraft,
} from "@/lib/forms/terms";
import type { BookingContext, BookingForm } from "@/lib/forms/types";
import { toAmountText } from "@/lib/money/amount";
import { MAX_PLACES, MAX_STAY_UNITS } from "@/lib/sales/calendar";
import { unitPriceOf } from "@/lib/sales/stayPrices";
import { isNightly } from "@/lib/sales/units";
import { formatLength } from "@/lib/sales/spans";
import { DAY, formatDuration } from "@/lib/text/format";
import { DAY_SECONDS, standardOffset, toClockText } from "@/lib/text/zone";
import { getEntryTerms, type Terms } from "@/lib/trust/models";

/** The lengths that a calendar can count in, in seconds. */
export const STAY_UNITS = [DAY_SECONDS, 3_600, 1_800, 900];

/** The calendar keeps this long between one guest's check-out and the next one's check-in. */
const TURNOVER = 7_200;

export interface StayDraft {
  unit: number;
  /** For one night or slot. */
  price: string;
  /** Empty for none. */
  deposit: string;
  /** Nights use the first two, and slots the others. Each is a time of day: "15:00". */
  checkIn: string;
  checkOut: string;
  opens: string;
  closes: string;
  shortest: string;
  longest: string;
  maxQuantity: string;
  maxAdvance: bigint | undefined;
  refunds: RefundsDraft;
  disputes: DisputesDraft;
}

const BLANK: StayDraft = {
  unit: DAY_SECONDS,
  price: "",
  deposit: "",
  checkIn: "15:00",
  checkOut: "11:00",
  opens: "09:00",
  closes: "18:00",
  shortest: "1",
  longest: "28",
  maxQuantity: "1",
  maxAdvance: 365n * DAY,
  refunds: toRefundsDraft(POLICIES.stepped.steps),
  disputes: BLANK_DISPUTES,
};

export const stayForm: BookingForm<StayDraft, "stay"> = {
  label: "For a stay",
  hint: "The price is held until check-out.",
  template: {
    title: "Stay",
    description: "A flat, a room or a desk, booked on a calendar.",
    roleName: "Standard",
  },
  another: (first) => ({ ...first, price: "" }),
  blank: BLANK,

  toDraft(terms, { stay, refunds, maxQuantity = 1 }, { decimals }) {
    const [from, to] = [toClockText(stay.checkIn), toClockText(stay.checkOut)];
    return {
      ...BLANK,
      ...(isNightly(stay) ? { checkIn: from, checkOut: to } : { opens: from, closes: to }),
      ...(terms.model === "deposit" && {
        deposit: toAmountText(terms.deposit, decimals),
        disputes: toDisputesDraft(terms.disputes),
      }),
      unit: stay.unit,
      price: toAmountText(unitPriceOf(terms, stay), decimals),
      shortest: String(stay.shortest),
      longest: String(stay.longest),
      maxQuantity: String(maxQuantity),
      maxAdvance: getEntryTerms(terms).maxAdvance,
      refunds: toRefundsDraft(refunds),
    };
  },

  read(draft, reader, context) {
    const { currency, decimals, kept } = context;
    const stay = readStay(draft, reader, context);
    const rules = { missing: "Enter a price, or 0 if it is free.", decimals, canBeZero: true };
    const max = maxUint128 / BigInt(MAX_STAY_UNITS);
    const price = reader.money("price", draft.price, { ...rules, max }) * BigInt(stay.shortest);
    const deposit = reader.money("deposit", draft.deposit.trim() || "0", rules);
    const maxQuantity = reader.count("maxQuantity", draft.maxQuantity, MAX_PLACES);
    const common = {
      currency,
      duration: BigInt(stay.shortest * stay.unit),
      maxAdvance: reader.duration("maxAdvance", draft.maxAdvance),
    };
    const terms: Terms =
      deposit === 0n
        ? { ...common, model: "oneTime", price }
        : {
            ...common,
            model: "deposit",
            startAmount: price,
            deposit,
            dueTo: "member",
            disputes: readDisputes(reader, draft.disputes, { ...context, dueTo: "member" }),
          };
    const isSameLimit = kept?.stay && kept.maxQuantity === maxQuantity;
    const options = {
      stay,
      maxQuantity,
      // A guest may have as many bookings as an account can have connections.
      maxPerAccount: isSameLimit ? kept.maxPerAccount : maxQuantity * MAX_CONNECTIONS,
      takesCodes: kept?.takesCodes ?? true,
      refunds: readRefunds(reader, draft.refunds),
    };
    return { terms, options };
  },
};

function readStay(draft: StayDraft, reader: FieldReader, context: BookingContext): Stay {
  const { timeZone, kept, calendarUnit } = context;
  const utcOffset = timeZone ? standardOffset(timeZone) : kept?.stay?.utcOffset;
  if (utcOffset === undefined)
    reader.report("unit", "Choose the place's time zone first, under Settings.");
  if (calendarUnit && calendarUnit !== draft.unit)
    reader.report(
      "unit",
      `All rates share one calendar, which counts ${formatLength({ unit: calendarUnit }, 1)} at a time.`,
    );

  const shortest = reader.count("shortest", draft.shortest, MAX_STAY_UNITS);
  const longest = reader.count("longest", draft.longest, MAX_STAY_UNITS);
  if (longest < shortest) reader.report("longest", "This can't be less than the shortest.");
  return {
    unit: draft.unit,
    utcOffset: utcOffset ?? 0,
    shortest,
    longest,
    ...readHours(draft, reader),
  };
}

function readHours(draft: StayDraft, reader: FieldReader): Pick<Stay, "checkIn" | "checkOut"> {
  if (isNightly(draft)) {
    const checkIn = reader.clock("checkIn", draft.checkIn);
    const checkOut = reader.clock("checkOut", draft.checkOut);
    if (checkOut + TURNOVER > checkIn)
      reader.report(
        "checkOut",
        `Check-out must be ${formatDuration(TURNOVER)} or more before check-in.`,
      );
    return { checkIn, checkOut };
  }
  const checkIn = reader.clock("opens", draft.opens);
  const checkOut = reader.clock("closes", draft.closes) || DAY_SECONDS;
  if (checkOut - checkIn < draft.unit)
    reader.report("closes", "Close at least one slot after opening.");
  return { checkIn, checkOut };
}
