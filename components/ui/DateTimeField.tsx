"use client";

import { clsx } from "clsx";
import { useState, type ReactNode } from "react";

import { CONTROL_STYLE, Field, splitField, type FieldProps } from "@/components/ui/Field";
import { useIsHydrated } from "@/hooks/useIsHydrated";
import { formatTime, toDate } from "@/lib/text/format";

interface DateTimeFieldProps extends FieldProps {
  /** Unix seconds. Undefined while the field is empty or unfinished, which `onChange` tells apart. */
  value: bigint | undefined;
  onChange: (time: bigint | undefined, isValid: boolean) => void;
  /** A time outside these is flagged, and still handed to `onChange`. */
  min?: bigint;
  max?: bigint;
}

function toLocalText(time: bigint | undefined): string {
  const date = time === undefined ? undefined : toDate(time);
  if (!date) return "";
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/** A date and a time, in the reader's time zone. */
export function DateTimeField(props: DateTimeFieldProps): ReactNode {
  const [field, { value, onChange, min, max }] = splitField(props);
  const [isUnfinished, setUnfinished] = useState(false);
  // While a year is being typed it passes through 0002 and 0020, which must not be rewritten.
  const [typed, setTyped] = useState<{ text: string; time: bigint | undefined }>();
  const isHydrated = useIsHydrated();

  function read({ value: text, validity }: HTMLInputElement): void {
    const milliseconds = new Date(text).getTime();
    const time = milliseconds >= 0 ? BigInt(Math.floor(milliseconds / 1000)) : undefined;
    const isValid = time !== undefined || (text === "" && !validity.badInput);
    setTyped({ text, time });
    setUnfinished(!isValid);
    if (time !== value || isValid === isUnfinished) onChange(time, isValid);
  }

  let error = field.error;
  if (value === undefined) error = isUnfinished ? "Enter a full date and a time." : error;
  else if (min !== undefined && value < min) error = `Pick a time after ${formatTime(min)}.`;
  else if (max !== undefined && value > max) error = `Pick a time before ${formatTime(max)}.`;

  return (
    <Field {...field} error={error}>
      {(control) => (
        <input
          {...control}
          type="datetime-local"
          max="9999-12-31T23:59"
          value={
            typed && typed.time === value ? typed.text : toLocalText(isHydrated ? value : undefined)
          }
          className={clsx(CONTROL_STYLE, "block py-1.5 sm:py-2")}
          onChange={({ target }) => read(target)}
          onBlur={({ target }) => target.validity.badInput && read(target)}
        />
      )}
    </Field>
  );
}
