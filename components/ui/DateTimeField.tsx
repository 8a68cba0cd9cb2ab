"use client";

import { clsx } from "clsx";
import { useState, type ReactNode } from "react";

import { CONTROL_STYLE, Field, splitField, type FieldProps } from "@/components/ui/Field";
import { useIsHydrated } from "@/hooks/browser/useIsHydrated";
import { formatTime } from "@/lib/text/format";
import {
  comesTwice,
  getZoneName,
  readLocalText,
  SKIPPED_TIME,
  toLocalText,
} from "@/lib/text/localTime";

interface DateTimeFieldProps extends FieldProps {
  /** Unix seconds. Undefined while the field is empty or wrong, which `onChange` tells apart. */
  value: bigint | undefined;
  onChange: (time: bigint | undefined, isValid: boolean) => void;
  /** A time outside these is flagged, and still handed to `onChange`. */
  min?: bigint;
  max?: bigint;
}

const UNFINISHED = "Enter a full date and a time.";

/** A date and a time, in the reader's time zone. */
export function DateTimeField(props: DateTimeFieldProps): ReactNode {
  const [field, { value, onChange, min, max }] = splitField(props);
  const [problem, setProblem] = useState<string>();
  // While a year is being typed it passes through 0002 and 0020, which must not be rewritten.
  const [typed, setTyped] = useState<{ text: string; time: bigint | undefined }>();
  const isHydrated = useIsHydrated();

  function read({ value: text, validity }: HTMLInputElement): void {
    const reading = readLocalText(text);
    const time = reading === "skipped" ? undefined : reading;
    const isValid = time !== undefined || (text === "" && !validity.badInput);
    setTyped({ text, time });
    setProblem(isValid ? undefined : reading === "skipped" ? SKIPPED_TIME : UNFINISHED);
    if (time !== value || isValid !== !problem) onChange(time, isValid);
  }

  let { error, hint } = field;
  if (isHydrated && value !== undefined && comesTwice(value))
    hint = `The clocks go back, so this time comes twice. This is the first: ${formatTime(value)}.`;
  if (value === undefined) error = problem ?? error;
  else if (min !== undefined && value < min) error = `Pick a time after ${formatTime(min)}.`;
  else if (max !== undefined && value > max) error = `Pick a time before ${formatTime(max)}.`;

  return (
    <Field {...field} {...{ error, hint }} aside={isHydrated && getZoneName()}>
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
