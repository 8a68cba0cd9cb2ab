"use client";

import { useState, type ReactNode } from "react";

import { SeasonForm } from "@/components/stays/Seasons";
import type { CalendarProps } from "@/components/stays/types";
import { Card } from "@/components/ui/Card";
import { Select } from "@/components/ui/Select";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { setBlocked } from "@/lib/sales/calendar";
import { formatLength, formatSlotStart, formatSpan } from "@/lib/sales/spans";
import {
  between,
  endOf,
  isNightly,
  listUnits,
  slotsOn,
  unitsOfDays,
  type Span,
} from "@/lib/sales/units";

interface ChosenDatesProps extends CalendarProps {
  days: Span | undefined;
  onDone: () => void;
}

/** Blocks, frees or prices what the holder has picked on the calendar. */
export function ChosenDates({ access, place, now, days, onDone }: ChosenDatesProps): ReactNode {
  const ref = useAccessRef(access.id);
  const [slots, setSlots] = useState<Span>();
  const hasNights = isNightly(place.stay);
  if (!days) {
    return (
      <Card
        title="Block or price dates"
        description={`Pick the first and the last ${hasNights ? "night" : "day"} on the calendar.`}
      />
    );
  }

  const day = !hasNights && days.count === 1 ? slotsOn(place, days.first) : undefined;
  const span = slots ?? day ?? unitsOfDays(place, days);
  const timesIn = (units: Span): { value: number; label: string }[] =>
    listUnits(units).map((value) => ({ value, label: formatSlotStart(place, value) }));

  return (
    <Card
      title="Block or price dates"
      description={
        hasNights
          ? `${formatLength(place.stay, span.count)}: ${formatSpan(place, span)}`
          : formatSpan(place, span)
      }
    >
      {day && (
        <div className="grid grid-cols-2 gap-3">
          <Select
            label="From"
            options={timesIn(between(day.first, endOf(span)))}
            value={span.first}
            onChange={(first) => setSlots(between(first, endOf(span)))}
          />
          <Select
            label="Until"
            options={timesIn(between(span.first + 1, endOf(day) + 1))}
            value={endOf(span)}
            onChange={(end) => setSlots(between(span.first, end))}
          />
        </div>
      )}
      <div className="flex flex-wrap gap-2.5">
        {[true, false].map((blocked) => (
          <WriteButton
            key={String(blocked)}
            id={`${blocked ? "block" : "unblock"}-${access.id}`}
            label={blocked ? "Block" : "Unblock"}
            doneMessage={blocked ? "The dates are blocked" : "The dates are unblocked"}
            variant="secondary"
            call={setBlocked({ ...ref, spans: [span], blocked })}
            onSuccess={onDone}
          />
        ))}
      </div>
      <p className="text-[13px] text-muted">
        Neither a block nor a price changes a booking that is made.
      </p>
      <SeasonForm {...{ access, place, now, span, onDone }} />
    </Card>
  );
}
