import { startOf } from "@/lib/access/standing";
import { isNightly } from "@/lib/sales/units";
import { zoneOf } from "@/lib/terms/booking";
import type { Scene } from "@/lib/terms/types";
import { formatRelative, formatTime } from "@/lib/text/format";
import { FOREVER } from "@/lib/trust/types";
import type { TimelineItem } from "@/lib/ui/types";

/** The start and the end of a connection, with which most timelines begin. */
export function spanOf({ connection, now, timeZone }: Scene, endTitle = "Ends"): TimelineItem[] {
  const [start, { end }] = [startOf(connection), connection.state];
  const { options } = connection;
  const byNight = options?.stay && isNightly(options.stay);
  const isOpen = connection.status === "open";
  const isAhead = isOpen && now < start;
  const at = (time: bigint): Pick<TimelineItem, "aside" | "detail"> => ({
    aside: formatTime(time, zoneOf({ options, timeZone })),
    detail: time > now && formatRelative(time, now),
  });

  if (!isOpen && end < start)
    return [{ title: "Ended before its start", ...at(end), state: "failed" }];
  const first: TimelineItem = isAhead
    ? { title: byNight ? "Check-in" : "Starts", ...at(start), state: "current" }
    : { title: "Started", ...at(start), state: "done" };
  if (!isOpen) return [first, { title: "Ended", ...at(end), state: "done" }];
  const state = isAhead ? "upcoming" : "current";
  return [
    first,
    end === FOREVER
      ? { title: "Never ends", state }
      : { title: byNight ? "Check-out" : endTitle, ...at(end), state },
  ];
}
