// What the app says about stays and tickets, on top of their trust model.
import type { Connection } from "@/lib/access/connection";
import type { Line } from "@/lib/access/lines";
import type { EventDate, RefundStep, RoleOptions } from "@/lib/access/options";
import type { JobWords } from "@/lib/access/words";
import { formatEventDate } from "@/lib/sales/events";
import { formatEachUnit, formatLength } from "@/lib/sales/spans";
import { unitPriceOf } from "@/lib/sales/stayPrices";
import { isNightly, placeOf, type Place } from "@/lib/sales/units";
import type { ModelView } from "@/lib/terms/types";
import {
  formatBps,
  formatClock,
  formatCount,
  formatDuration,
  formatTime,
  formatZone,
  type Money,
} from "@/lib/text/format";
import { getEntryTerms, type Terms } from "@/lib/trust/models";
import { BASIS_POINTS } from "@/lib/trust/types";
import type { FlowPart } from "@/lib/ui/types";

/** A role's options, with the access's time zone. */
export interface Booked {
  options: RoleOptions | undefined;
  timeZone: string | undefined;
}

/** The zone whose clock a stay or an event follows. Undefined for the reader's own. */
export function zoneOf({ options, timeZone }: Booked): string | undefined {
  if (options?.stay) return placeOf(options.stay, timeZone).zone;
  return options?.date && timeZone;
}

/** What is said of a trust model, changed for a role that sells stays or tickets. */
export function bookingView(
  view: ModelView<Terms>,
  options: RoleOptions,
  timeZone: string | undefined,
  { seller }: JobWords,
): ModelView<Terms> {
  const { stay, date, refunds = [] } = options;
  const until = stay && isNightly(stay) ? "check-out" : "the end";
  return {
    ...view,
    price(terms, money) {
      const price = stay ? unitPriceOf(terms, stay) : getEntryTerms(terms).price;
      return price === 0n ? "Free" : `${money(price)} ${stay ? formatEachUnit(stay) : "a ticket"}`;
    },
    headline: () =>
      (stay && describeStay(placeOf(stay, timeZone))) || (date ? describeDate(date, timeZone) : ""),
    flow(terms, amount) {
      const parts: FlowPart[] = [
        {
          label: `Held until ${until}`,
          amount,
          tone: "held",
          detail: `Only then does it go to the ${seller}.`,
        },
        {
          label: "Deposit",
          amount: getEntryTerms(terms).deposit,
          tone: "neutral",
          detail: `It comes back to you, unless the ${seller} disputes it.`,
        },
      ];
      return parts.filter((part) => part.amount > 0n);
    },
    rules(terms, money) {
      if (date && getEntryTerms(terms).price === 0n)
        return [{ title: "If you cancel", text: "You owe nothing." }];
      const exception = stay
        ? "After the start, you get back the time that you have not used."
        : "If the date moves, you can take a full refund.";
      return [
        { title: "If you cancel", text: describeRefunds(refunds) },
        {
          title: `If the ${seller} cancels`,
          text: `All of it comes back, fees included. ${exception}`,
        },
        ...(terms.model === "deposit" ? view.rules(terms, money) : []),
      ];
    },
    onLeaving: () => describeRefunds(refunds),
  };
}

/** "4 tickets", "3 nights" or "2 places for 3 nights". `units` counts a stay's nights or slots. */
export function formatPurchase(
  options: RoleOptions | undefined,
  quantity: number,
  units: number,
  { place }: JobWords,
): string {
  if (!options?.stay) return formatCount(quantity, options?.date ? "ticket" : place);
  const length = formatLength(options.stay, units);
  return quantity > 1 ? `${formatCount(quantity, "place")} for ${length}` : length;
}

/** "3 tickets × 20 USD" or "2 nights × 100 USD" */
export function formatItem(
  { count, amount }: Line,
  { options, words, money }: { options: RoleOptions | undefined; words: JobWords; money: Money },
): string {
  const unit = options?.stay && (isNightly(options.stay) ? "night" : "slot");
  return `${formatCount(count, unit ?? (options?.date ? "ticket" : words.place))} × ${money(amount / BigInt(count))}`;
}

/** The name of the button with which either side ends a stay or tickets early. */
export function cancelLabelOf({ options, quantity }: Connection): string | undefined {
  if (options?.stay) return "Cancel booking";
  return options?.date && (quantity > 1 ? "Cancel tickets" : "Cancel ticket");
}

function describeStay({ stay, zone }: Place): string {
  const [from, to] = [formatClock(stay.checkIn, "UTC"), formatClock(stay.checkOut, "UTC")];
  const hours = isNightly(stay)
    ? `Check in from ${from}, and out by ${to}`
    : `Open from ${from} to ${to}`;
  const [least, most] = [formatLength(stay, stay.shortest), formatLength(stay, stay.longest)];
  const lengths = least === most ? most : `${isNightly(stay) ? stay.shortest : least} to ${most}`;
  return `${hours}, ${formatZone(zone)}. Book ${lengths}.`;
}

function describeDate(date: EventDate, zone: string | undefined): string {
  const closes = date.salesCloseAt < date.endsAt;
  return `${formatEventDate(date, zone)}.${closes ? ` Sales close on ${formatTime(date.salesCloseAt, zone)}.` : ""}`;
}

const shareOf = ({ share }: RefundStep): string =>
  BigInt(share) === BASIS_POINTS ? "all" : formatBps(share);

/** "You get all back until 14 days before the start, and 50% until 2 days before. After that, nothing." */
function describeRefunds(steps: readonly RefundStep[]): string {
  if (steps.length === 0) return "Nothing of the price comes back.";
  const parts = steps.map((step, index) => {
    const until =
      step.notice === 0
        ? "the start"
        : `${formatDuration(step.notice)} before${index === 0 ? " the start" : ""}`;
    return `${shareOf(step)}${index === 0 ? " back" : ""} until ${until}`;
  });
  return `You get ${parts.join(", and ")}. After that, nothing.`;
}

/** What cancelling a booking that begins at `start` would return from `now` on, with its last date. */
export function describeRefundNow(booked: Booked, start: bigint, now: bigint): string {
  const step = booked.options?.refunds?.find(
    ({ notice }) => now < start && now <= start - BigInt(notice),
  );
  if (!step) return "If you cancel, nothing of the price comes back.";
  return `Cancel by ${formatTime(start - BigInt(step.notice), zoneOf(booked))} to get ${shareOf(step)} of the price back.`;
}
