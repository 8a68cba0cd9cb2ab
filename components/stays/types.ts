import type { TabProps } from "@/components/access/tab";
import type { Place } from "@/lib/sales/units";

/** What each card of the holder's calendar works from. */
export interface CalendarProps extends TabProps {
  place: Place;
  now: bigint;
}
