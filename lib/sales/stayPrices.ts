import type { JoinOrder } from "@/lib/access/join";
import type { Line } from "@/lib/access/lines";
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

/** A span's nights or slots, a line for each price. This mirrors `_priceOf` in StayCalendar.sol. */
export function itemsOfStay(
  usual: bigint,
  { seasons, span, quantity }: { seasons: readonly Season[]; span: Span; quantity: number },
): Line[] {
  const counts = new Map([[usual, span.count]]);
  const add = (price: bigint, count: number): unknown =>
    counts.set(price, (counts.get(price) ?? 0) + count);
  for (const season of seasons) {
    const { count } = overlapOf(season.span, span);
    add(usual, -count);
    add(season.price, count);
  }
  return [...counts]
    .filter(([, count]) => count > 0)
    .map(([price, each]) => {
      const count = each * quantity;
      return { kind: "item", count, amount: price * BigInt(count) };
    });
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
  const items = itemsOfStay(unitPriceOf(offer.terms, place.stay), { seasons, span, quantity });
  return { ...timesOf(place, span), amount: items.reduce((sum, { amount }) => sum + amount, 0n) };
}
