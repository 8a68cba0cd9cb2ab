import type { JoinOrder } from "@/lib/access/join";
import type { Stay } from "@/lib/access/options";
import type { AccessRef, Offer } from "@/lib/access/types";
import type { ChainReader } from "@/lib/chain/reader";
import { getSeasons, type Season } from "@/lib/sales/calendar";
import {
  between,
  endOf,
  overlapOf,
  placeOf,
  timesOf,
  type Place,
  type Span,
} from "@/lib/sales/units";
import { getEntryTerms, type Terms } from "@/lib/trust/models";

/** The usual price of one night or slot. The terms list the shortest stay's. */
export function unitPriceOf(terms: Terms, { shortest }: Stay): bigint {
  return getEntryTerms(terms).price / BigInt(shortest);
}

/** One place's price for a span. This mirrors `_priceOf` in contracts/sales/StayCalendar.sol. */
export function priceStay(usual: bigint, seasons: readonly Season[], span: Span): bigint {
  return seasons.reduce(
    (sum, season) => sum + BigInt(overlapOf(season.span, span).count) * (season.price - usual),
    usual * BigInt(span.count),
  );
}

/** The seasons with one more, which takes the place of whatever it overlaps. */
export function withSeason(seasons: readonly Season[], added: Season): Season[] {
  const around = seasons.flatMap(({ span, price }) => [
    { price, span: between(span.first, Math.min(endOf(span), added.span.first)) },
    { price, span: between(Math.max(span.first, endOf(added.span)), endOf(span)) },
  ]);
  return [...around, added]
    .filter(({ span }) => span.count > 0)
    .sort((a, b) => a.span.first - b.span.first);
}

export interface StayRequest extends AccessRef {
  /** From `getOffer`. */
  offer: Offer;
  /** From `nightsBetween`, or slots. */
  span: Span;
  /** The `time_zone` of the access's metadata. Without it, times are the place's standard time. */
  timeZone?: string;
  quantity?: number;
}

/** The order that books a span at today's prices, for `join`. */
export async function planStay(client: ChainReader, request: StayRequest): Promise<JoinOrder> {
  const { contracts, accessId, offer, span, timeZone, quantity = 1 } = request;
  const stay = offer.options?.stay;
  if (!stay) throw new RangeError(`Role ${offer.role} of access ${accessId} books no calendar.`);
  const seasons = await getSeasons(client, { contracts, accessId, role: offer.role });
  const stayOrder = orderStay(placeOf(stay, timeZone), { offer, seasons, span, quantity });
  return { contracts, accessId, offer, quantity, ...stayOrder };
}

/** The times and the price of an order for these nights or slots. */
export function orderStay(
  place: Place,
  {
    offer,
    seasons,
    span,
    quantity,
  }: { offer: Offer; seasons: readonly Season[]; span: Span; quantity: number },
): Required<Pick<JoinOrder, "amount" | "startTime" | "endTime">> {
  const each = priceStay(unitPriceOf(offer.terms, place.stay), seasons, span);
  return { ...timesOf(place, span), amount: each * BigInt(quantity) };
}
