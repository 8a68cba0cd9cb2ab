"use client";

import { clsx } from "clsx";
import { ChevronDown } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

import { CONTROL_STYLE, Field, splitField, type FieldProps } from "@/components/ui/Field";

interface Choice<T> {
  options: readonly { value: T; label: string; disabled?: boolean }[];
  value: T | undefined;
  onChange: (value: T) => void;
  /** Shown while nothing is chosen. */
  placeholder?: string;
}

export function Select<T extends string | number>(props: FieldProps & Choice<T>): ReactNode {
  const [field, choice] = splitField(props);
  return <Field {...field}>{(control) => <SelectControl {...control} {...choice} />}</Field>;
}

/** A select with no label, for a field that is made of several controls. */
export function SelectControl<T extends string | number>(
  props: Choice<T> & Omit<ComponentProps<"select">, "value" | "onChange">,
): ReactNode {
  const { options, value, onChange, placeholder = "Choose…", className, ...select } = props;
  const isChosen = options.some((option) => option.value === value);
  return (
    <div className={clsx("relative", className)}>
      <select
        {...select}
        value={isChosen ? value : ""}
        className={clsx(CONTROL_STYLE, "block appearance-none truncate pr-9")}
        onChange={({ target }) => {
          const chosen = options.find((option) => String(option.value) === target.value);
          if (chosen) onChange(chosen.value);
        }}
      >
        {!isChosen && (
          <option value="" disabled>
            {placeholder}
          </option>
        )}
        {options.map((option) => (
          <option key={option.value} value={option.value} disabled={option.disabled}>
            {option.label}
          </option>
        ))}
      </select>
      <ChevronDown
        aria-hidden
        className="pointer-events-none absolute top-3 right-3 size-4 text-muted"
      />
    </div>
  );
}
