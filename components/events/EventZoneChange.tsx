import type { ReactNode } from "react";

import type { Slots } from "@/components/access/jobPages";
import { Notice } from "@/components/ui/Notice";
import { formatEventDate, listEvents } from "@/lib/sales/events";

export function EventZoneChange({ access, from, to }: Slots["zoneChange"]): ReactNode {
  const dates = listEvents(access).flatMap(({ date, isCancelled }) => (isCancelled ? [] : [date]));
  if (dates.length === 0) return null;
  return (
    <Notice tone="warn" title="The event keeps its moment, so its clock time changes">
      {dates.map((date) => (
        <p key={`${date.startsAt} ${date.endsAt}`}>
          {formatEventDate(date, from)} becomes {formatEventDate(date, to)}.
        </p>
      ))}
      <p>For another time, save this and then choose Move the event, under Guests.</p>
    </Notice>
  );
}
