import { maxUint128 } from "viem";

import type { EventDate } from "@/lib/access/options";
import { FieldReader, MAX_DURATION } from "@/lib/forms/fieldReader";
import { POLICIES, readRefunds, toRefundsDraft, type RefundsDraft } from "@/lib/forms/refunds";
import type { BookingContext, BookingForm } from "@/lib/forms/types";
import { toAmountText } from "@/lib/money/amount";
import { DAY } from "@/lib/text/format";
import { getOwnZone } from "@/lib/text/localTime";
import { toZonedText } from "@/lib/text/zone";
import { getEntryTerms } from "@/lib/trust/models";

const MAX_TICKETS_EACH = 1_000;

export interface EventDraft {
  price: string;
  /** By the place's clock: "2027-03-28T19:30". */
  starts: string;
  ends: string;
  /** Empty for the end. */
  salesClose: string;
  maxPerAccount: string;
  transferable: boolean;
  refunds: RefundsDraft;
}

export const eventForm: BookingForm<EventDraft, "date"> = {
  label: "For an event",
  hint: "The price is held until the event ends.",
  template: {
    title: "Event",
    description: "Tickets for a date, checked at the door.",
    roleName: "Ticket",
  },
  another: (first) => ({ ...first, price: "" }),
  capLabel: "Tickets on sale",
  blank: {
    price: "",
    starts: "",
    ends: "",
    salesClose: "",
    maxPerAccount: "10",
    transferable: true,
    refunds: toRefundsDraft(POLICIES.week.steps),
  },

  toDraft(
    terms,
    { date, refunds, maxPerAccount = 1, transferable = false },
    { decimals, timeZone },
  ) {
    const textOf = (time: number): string => toZonedText(time, timeZone ?? getOwnZone());
    return {
      price: toAmountText(getEntryTerms(terms).price, decimals),
      starts: textOf(date.startsAt),
      ends: textOf(date.endsAt),
      salesClose: date.salesCloseAt === date.endsAt ? "" : textOf(date.salesCloseAt),
      maxPerAccount: String(maxPerAccount),
      transferable,
      refunds: toRefundsDraft(refunds),
    };
  },

  read(draft, reader, context) {
    const { currency, decimals, kept } = context;
    const missing = "Enter a price, or 0 if it is free.";
    const max = maxUint128 / BigInt(MAX_TICKETS_EACH);
    const price = reader.money("price", draft.price, { missing, decimals, canBeZero: true, max });
    const date = readEventDate(draft, reader, { ...context, before: kept?.date });
    const maxPerAccount = reader.count("maxPerAccount", draft.maxPerAccount, MAX_TICKETS_EACH);
    const duration = BigInt(date.endsAt - date.startsAt);
    return {
      terms: { model: "oneTime", currency, price, duration, maxAdvance: 0n },
      options: {
        date,
        maxPerAccount,
        maxQuantity: kept?.maxPerAccount === maxPerAccount ? kept.maxQuantity : maxPerAccount,
        transferable: draft.transferable,
        takesCodes: kept?.takesCodes ?? true,
        refunds: readRefunds(reader, draft.refunds),
      },
    };
  },
};

/** A time that still reads as it did `before` stays to the second, since any change is a move. */
export function readEventDate(
  draft: Pick<EventDraft, "starts" | "ends" | "salesClose">,
  reader: FieldReader,
  {
    timeZone = getOwnZone(),
    now = 0n,
    before,
  }: Pick<BookingContext, "timeZone" | "now"> & { before?: EventDate },
): EventDate {
  const read = (field: keyof typeof draft, old: number | undefined): number =>
    old && toZonedText(old, timeZone) === draft[field]
      ? old
      : reader.moment(field, draft[field], timeZone);

  const startsAt = read("starts", before?.startsAt);
  const endsAt = read("ends", before?.endsAt);
  const salesCloseAt = draft.salesClose ? read("salesClose", before?.salesCloseAt) : endsAt;
  if (endsAt <= startsAt) reader.report("ends", "It must end after it starts.");
  else if (endsAt <= now) reader.report("ends", "That time is past.");
  else if (startsAt && endsAt - startsAt > MAX_DURATION)
    reader.report("ends", "That is too long after the start.");
  if (endsAt && salesCloseAt > endsAt) reader.report("salesClose", "Sales must close by the end.");
  const date = { startsAt, endsAt, salesCloseAt };
  if (before && startsAt && startsAt < endsAt && lacksNotice(before, date, now))
    reader.report(
      "starts",
      "To bring it forward, shorten it or move it once begun, start at least 2 days from now.",
    );
  return date;
}

/** As contracts/access/core/RoleOptions.sol has it. The second release's misses a later start with the same end. */
function lacksNotice(before: EventDate, { startsAt, endsAt }: EventDate, now: bigint): boolean {
  if (startsAt === before.startsAt && endsAt === before.endsAt) return false;
  const isShorter = endsAt - startsAt < before.endsAt - before.startsAt;
  const needsNotice = isShorter || startsAt < before.startsAt || now >= before.startsAt;
  return needsNotice && startsAt < now + 2n * DAY;
}
