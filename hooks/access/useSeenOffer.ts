import { PRICE_UNREAD, useCurrencyReading } from "@/hooks/money/useCurrency";
import { useSeenTerms, type SeenTerms } from "@/hooks/ui/useSeenTerms";
import type { Offer } from "@/lib/access/types";

/** An offer has been seen once its price is on screen, and for as long as it does not change. */
export function useSeenOffer({ termsHash, terms }: Pick<Offer, "termsHash" | "terms">): SeenTerms {
  const seen = useSeenTerms(termsHash);
  return useCurrencyReading(terms.currency) === "outage"
    ? { ...seen, problem: PRICE_UNREAD }
    : seen;
}
