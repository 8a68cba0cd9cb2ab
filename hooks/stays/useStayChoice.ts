import type { UseQueryResult } from "@tanstack/react-query";

import { usePlaceZone } from "@/hooks/access/usePlaceZone";
import { useKeptForm } from "@/hooks/browser/useRemembered";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { useAvailability, useSeasons } from "@/hooks/stays/useCalendar";
import type { Line } from "@/lib/access/lines";
import type { Offer } from "@/lib/access/types";
import type { Season } from "@/lib/sales/calendar";
import { itemsOfStay, orderStay, unitPriceOf } from "@/lib/sales/stayPrices";
import { currentUnit, type Place, placeOf, type Span } from "@/lib/sales/units";
import { findStayFault } from "@/lib/stays/faults";
import { getEntryTerms } from "@/lib/trust/models";

/** What a guest has picked on the calendar, and what comes of it. */
export interface StayChoice {
  accessId: bigint;
  place: Place;
  quantity: number;
  maxAdvance: bigint;
  /** It has no length while only the arrival is picked. */
  span: Span | undefined;
  choose: (span: Span | undefined) => void;
  /** Undefined until there is a whole stay, and its price is known. */
  order: ReturnType<typeof orderStay> | undefined;
  /** What its price is made of. */
  items: Line[] | undefined;
  /** What is wrong with the dates. */
  fault: string | undefined;
  /** The read of the prices, which can fail. */
  seasons: UseQueryResult<readonly Season[]>;
}

interface Wish {
  accessId: bigint;
  offer: Offer;
  quantity: number;
  /** The start that the guest named in a request to join. */
  asked: bigint | undefined;
}

/** Undefined for a role that books no calendar. */
export function useStayChoice({ accessId, offer, quantity, asked }: Wish): StayChoice | undefined {
  const stay = offer.options?.stay;
  const timeZone = usePlaceZone();
  const place = stay && placeOf(stay, timeZone);
  const now = useChainTime() ?? 0n;
  const [kept, keep] = useKeptForm<Span | null>(
    "picked",
    place && asked ? { first: currentUnit(place, asked), count: place.stay.shortest } : null,
  );
  const [span, choose] = [kept ?? undefined, (next: Span | undefined) => keep(next ?? null)];
  const whole = span?.count ? span : undefined;
  const availability = useAvailability(accessId, stay, whole).data;
  const seasons = useSeasons(accessId, stay && offer.role);
  if (!place) return undefined;

  const { maxAdvance } = getEntryTerms(offer.terms);
  const wish = whole && seasons.data && { offer, seasons: seasons.data, span: whole, quantity };
  return {
    ...{ accessId, place, quantity, maxAdvance, span, choose, seasons },
    order: wish && orderStay(place, wish),
    items: wish && itemsOfStay(unitPriceOf(offer.terms, place.stay), wish),
    fault: whole && findStayFault(place, { span: whole, quantity, now, maxAdvance, availability }),
  };
}
