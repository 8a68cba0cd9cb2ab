"use client";

import type { ReactNode } from "react";
import { DayPicker, type ClassNames } from "react-day-picker";

import { monthOf, type Span } from "@/lib/sales/units";
import { formatDay } from "@/lib/text/format";
import { DAY_SECONDS } from "@/lib/text/zone";

/** How a day is drawn, with the words that say so. */
export interface DayMark {
  look: keyof typeof MARKS;
  words: string;
}

/** Days are counted from 1970, so that the reader's own time zone moves no date. */
interface RangeCalendarProps {
  label: string;
  /** The days of the month on screen. */
  month: Span;
  onMonthChange: (month: Span) => void;
  today: number;
  /** The first and last day that can be turned to. */
  bounds: [number, number];
  /** The first and last day that are chosen. */
  chosen: [number, number] | undefined;
  onPick: (day: number) => void;
  isDisabled: (day: number) => boolean;
  markOf: (day: number) => DayMark | undefined;
}

const MARKS = {
  struck: "*:line-through",
  filled: "*:bg-good-soft *:font-semibold *:text-good",
  dotted: "*:underline *:decoration-good *:decoration-2 *:underline-offset-4",
};

const TURN = "grid size-10 place-items-center rounded-lg hover:bg-subtle aria-disabled:opacity-40";
const END = "*:bg-accent! *:font-semibold *:text-on-accent!";

const CLASS_NAMES: Partial<ClassNames> = {
  months: "relative",
  nav: "absolute top-0 right-0 flex",
  button_previous: TURN,
  button_next: TURN,
  chevron: "size-4 fill-current",
  dropdowns: "flex gap-2",
  dropdown:
    "h-10 rounded-lg border border-line-strong bg-surface px-2 text-base font-medium sm:text-sm",
  caption_label: "hidden",
  month_grid: "mt-2 w-full table-fixed text-center text-sm",
  weekday: "py-2 text-[13px] font-normal text-muted",
  day: "px-0 py-0.5",
  day_button: "h-10 w-full rounded-lg enabled:hover:bg-subtle disabled:text-muted/70",
  today: "font-bold",
  range_start: END,
  range_end: END,
  range_middle: "bg-accent-soft bg-clip-content",
};

const dateOf = (day: number): Date => new Date(day * DAY_SECONDS * 1_000);
const dayOf = (date: Date): number => Math.floor(date.getTime() / 1_000 / DAY_SECONDS);

/** A month, on which days are picked by touch, mouse or keyboard. */
export function RangeCalendar(props: RangeCalendarProps): ReactNode {
  const { label, month, onMonthChange, today, bounds, chosen, onPick, isDisabled, markOf } = props;
  const marked = Object.keys(MARKS).map(
    (look) => [look, (date: Date) => markOf(dayOf(date))?.look === look] as const,
  );

  return (
    <DayPicker
      role="application"
      aria-label={label}
      mode="range"
      timeZone="UTC"
      weekStartsOn={1}
      captionLayout="dropdown"
      classNames={CLASS_NAMES}
      today={dateOf(today)}
      month={dateOf(month.first)}
      onMonthChange={(date) => onMonthChange(monthOf(dayOf(date)))}
      startMonth={dateOf(bounds[0])}
      endMonth={dateOf(bounds[1])}
      selected={chosen && { from: dateOf(chosen[0]), to: dateOf(chosen[1]) }}
      onSelect={(_, date) => onPick(dayOf(date))}
      disabled={(date) => isDisabled(dayOf(date))}
      modifiers={Object.fromEntries(marked)}
      modifiersClassNames={MARKS}
      labels={{
        labelDayButton: (date, { selected }) =>
          [formatDay(dayOf(date)), markOf(dayOf(date))?.words, selected && "chosen"]
            .filter(Boolean)
            .join(", "),
      }}
    />
  );
}
