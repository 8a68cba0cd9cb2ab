"use client";

import { useState, type ReactNode } from "react";

import { CONTROL_STYLE, Field, splitField, type FieldProps } from "@/components/ui/Field";
import { SelectControl } from "@/components/ui/Select";
import { formatDuration } from "@/lib/text/format";
import {
  DURATION_UNITS,
  parseDuration,
  toDurationText,
  type DurationUnit,
} from "@/lib/ui/duration";

interface DurationFieldProps extends FieldProps {
  /** Seconds. Undefined while the field is empty or wrong, which `onChange` tells apart. */
  value: bigint | undefined;
  onChange: (seconds: bigint | undefined, isValid: boolean) => void;
  min?: bigint;
  max?: bigint;
  placeholder?: string;
}

const OPTIONS = Object.keys(DURATION_UNITS).map((unit) => ({
  value: unit as DurationUnit,
  label: unit,
}));

/** A length of time, as a number and a unit. */
export function DurationField(props: DurationFieldProps): ReactNode {
  const [field, { value, onChange, min, max, placeholder }] = splitField(props);
  const [typed, setTyped] = useState(() => toDurationText(value));

  function read({ text, unit }: typeof typed): { seconds?: bigint; message?: string } {
    const parsed = parseDuration(text, unit);
    if (parsed.seconds === undefined) return parsed;
    if (min !== undefined && parsed.seconds < min)
      return { message: `Use at least ${formatDuration(min)}.` };
    if (max !== undefined && parsed.seconds > max)
      return { message: `Use at most ${formatDuration(max)}.` };
    return parsed;
  }

  // What was typed stands until the value is changed from outside, as by a template or a draft.
  const [known, setKnown] = useState(value);
  if (value !== known) {
    setKnown(value);
    const { seconds } = read(typed);
    // A form may keep 0 for "nothing yet", which must not be typed into the box for the person.
    if (value !== seconds && !(value === 0n && seconds === undefined))
      setTyped(toDurationText(value));
  }

  function change(next: typeof typed): void {
    const { seconds, message } = read(next);
    setTyped(next);
    onChange(seconds, !message);
  }

  return (
    <Field {...field} error={read(typed).message ?? field.error}>
      {(control) => (
        <div className="flex gap-2">
          <input
            {...control}
            value={typed.text}
            placeholder={placeholder}
            inputMode="decimal"
            autoComplete="off"
            className={CONTROL_STYLE}
            onChange={(event) => change({ ...typed, text: event.target.value })}
          />
          <SelectControl
            aria-label={`${field.label}: unit`}
            options={OPTIONS}
            value={typed.unit}
            disabled={control.disabled}
            className="w-30 shrink-0"
            onChange={(unit) => change({ ...typed, unit })}
          />
        </div>
      )}
    </Field>
  );
}
