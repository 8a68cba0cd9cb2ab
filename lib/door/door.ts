import { hasBegun } from "@/lib/access/standing";
import type { StandingFault } from "@/lib/door/schemas";
import type { Holding } from "@/lib/guard/holdings";

export const MAX_LATE_ENTRIES = 200;
export const MAX_CHECK_IN_PAGE_SIZE = 1_000;

/**
 * Why none of an account's connections lets it in, from the one that comes nearest. `now` is the
 * chain's time, which may be behind the wall's.
 */
export function explainRefusal(holdings: readonly Holding[], now: number): StandingFault {
  const time = Math.max(now, Date.now() / 1_000);
  const live = holdings.filter(({ status, end }) => status === "open" && end > time);
  if (live.some(({ start }) => start <= now)) return "proofsFail";
  if (live.length > 0) return "notStarted";
  return holdings.some(({ status }) => hasBegun(status)) ? "ended" : "notMember";
}
