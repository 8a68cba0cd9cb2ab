"use client";

import { useQueryClient } from "@tanstack/react-query";
import { type ReactNode, useLayoutEffect, useState } from "react";
import { deserialize, serialize } from "wagmi";

import type { Picked, PickerProps } from "@/components/access/jobPages";
import { RangeCalendar } from "@/components/stays/RangeCalendar";
import { Detail, Details } from "@/components/ui/Details";
import { Notice } from "@/components/ui/Notice";
import { QueryError } from "@/components/ui/QueryError";
import { Select } from "@/components/ui/Select";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { confirmFree, useAvailability, useElsewhere } from "@/hooks/stays/useCalendar";
import { type StayChoice, useStayChoice } from "@/hooks/stays/useStayChoice";
import { statusOfDay, statusOfUnit, type UnitStatus } from "@/lib/sales/calendar";
import { formatLength, formatSlotStart } from "@/lib/sales/spans";
import {
  between,
  currentUnit,
  dayOfUnit,
  endOf,
  isNightly,
  listUnits,
  monthOf,
  slotsOn,
  type Span,
  timesOf,
  unitsOfDays,
  unitsOn,
} from "@/lib/sales/units";
import { formatTime } from "@/lib/text/format";
import { dayAt } from "@/lib/text/zone";

/** The calendar on which a guest picks nights, or a day and then its slots. */
export function StayPicker({ onPick, ...wish }: PickerProps): ReactNode {
  const choice = useStayChoice(wish);
  const now = useChainTime() ?? 0n;
  const [queryClient, { accessId }] = [useQueryClient(), wish];
  const { order, items, fault = order ? undefined : "Choose your dates." } = choice ?? {};
  // Before the browser draws, so that the button never offers dates that are no longer on screen.
  const picked = serialize({ order, items, fault, span: choice?.span });
  useLayoutEffect(() => {
    const { span, ...rest } = deserialize<Picked & { span?: Span }>(picked);
    onPick({ ...rest, confirm: span && (() => confirmFree(queryClient, accessId, span)) });
  }, [picked, onPick, queryClient, accessId]);
  return choice && <Calendar choice={choice} now={now} />;
}

function Calendar({ choice, now }: { choice: StayChoice; now: bigint }): ReactNode {
  const { accessId, place, quantity, maxAdvance, span, choose, fault, seasons } = choice;
  const hasNights = isNightly(place.stay);
  const today = dayAt(now, place.zone);
  const [month, setMonth] = useState(() => monthOf(span ? dayOfUnit(place, span.first) : today));
  const availability = useAvailability(accessId, place.stay, unitsOfDays(place, month));
  const error = availability.error ?? seasons.error;
  const isUnchecked = useElsewhere(accessId).isError;

  const lastStart = dayAt(now + maxAdvance, place.zone);
  const arrival = hasNights && span?.count === 0 ? span.first : undefined;
  const canLeaveOn = (day: number): boolean => arrival !== undefined && day >= arrival;
  const unitsLeftOn = (day: number): number[] =>
    unitsOn(place, day).filter((unit) => unit >= currentUnit(place, now));
  const statusOn = (day: number): UnitStatus | undefined =>
    availability.data && statusOfDay(availability.data, unitsLeftOn(day), quantity);

  function pick(day: number): void {
    if (day === arrival) return choose(undefined);
    if (hasNights)
      return choose(between(arrival !== undefined && day > arrival ? arrival : day, day));
    const first = unitsLeftOn(day).find(
      (unit) => availability.data && statusOfUnit(availability.data, unit, quantity) === "free",
    );
    choose(first === undefined ? undefined : { first, count: place.stay.shortest });
  }

  const first = span && dayOfUnit(place, span.first);
  return (
    <div className="space-y-3">
      <RangeCalendar
        label="Dates"
        month={month}
        onMonthChange={setMonth}
        today={today}
        bounds={[today, lastStart + (hasNights ? place.stay.longest : 0)]}
        chosen={span && first !== undefined ? [first, hasNights ? endOf(span) : first] : undefined}
        onPick={pick}
        // One guest can leave on the day that the next arrives.
        isDisabled={(day) => !canLeaveOn(day) && (day > lastStart || statusOn(day) !== "free")}
        markOf={(day) =>
          ["taken", "blocked"].includes(statusOn(day) ?? "")
            ? { look: "struck", words: "not free" }
            : undefined
        }
      />
      {error && <QueryError error={error} />}
      {isUnchecked && (
        <Notice tone="warn">
          The host&apos;s other calendars can&apos;t be checked just now, so a date may be taken
          there.
        </Notice>
      )}
      {!hasNights && span && (
        <SlotFields choice={choice} span={span} slots={unitsLeftOn(dayOfUnit(place, span.first))} />
      )}
      <div aria-live="polite">
        {fault ? <Notice tone="warn">{fault}</Notice> : <Summary {...choice} />}
      </div>
    </div>
  );
}

function Summary({ place, span }: StayChoice): ReactNode {
  const hasNights = isNightly(place.stay);
  if (!span?.count) {
    const which = span ? "Now pick the day that you leave." : "Pick the day that you arrive.";
    return <p className="text-sm text-muted">{hasNights ? which : "Pick a day."}</p>;
  }
  const { startTime, endTime } = timesOf(place, span);
  return (
    <Details>
      <Detail label={hasNights ? "Check in" : "From"}>{formatTime(startTime, place.zone)}</Detail>
      <Detail label={hasNights ? "Check out" : "Until"}>{formatTime(endTime, place.zone)}</Detail>
    </Details>
  );
}

function SlotFields({
  choice,
  span,
  slots,
}: {
  choice: StayChoice;
  span: Span;
  slots: number[];
}): ReactNode {
  const { accessId, place, quantity, choose } = choice;
  const { shortest, longest } = place.stay;
  const day = slotsOn(place, dayOfUnit(place, span.first));
  const availability = useAvailability(accessId, place.stay, day).data;
  const lengths = listUnits(
    between(shortest, Math.max(Math.min(longest, endOf(day) - span.first), span.count) + 1),
  );

  return (
    <div className="grid grid-cols-2 gap-3">
      <Select
        label="Start"
        value={span.first}
        onChange={(first) =>
          choose({ first, count: Math.max(Math.min(span.count, endOf(day) - first), shortest) })
        }
        options={slots.map((slot) => ({
          value: slot,
          label: formatSlotStart(place, slot),
          disabled: availability && statusOfUnit(availability, slot, quantity) !== "free",
        }))}
      />
      <Select
        label="Length"
        value={span.count}
        onChange={(count) => choose({ ...span, count })}
        options={lengths.map((count) => ({ value: count, label: formatLength(place.stay, count) }))}
      />
    </div>
  );
}
