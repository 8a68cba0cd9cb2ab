"use client";

import { clsx } from "clsx";
import { useId, type ReactNode } from "react";

import { useIsHydrated } from "@/hooks/browser/useIsHydrated";

export interface RadioCard<T> {
  value: T;
  label: ReactNode;
  description?: ReactNode;
  /** Shown opposite the label, such as a price. */
  aside?: ReactNode;
  disabled?: boolean;
}

interface RadioCardsProps<T> {
  label: string;
  hideLabel?: boolean;
  options: readonly RadioCard<T>[];
  value: T | undefined;
  onChange: (value: T) => void;
  /** On a phone there is always one. */
  columns?: 1 | 2 | 3;
}

const COLUMNS = { 1: "", 2: "sm:grid-cols-2", 3: "sm:grid-cols-3" };

/** One choice out of a few, each of which needs a line to explain it. */
export function RadioCards<T extends string | number | boolean>(
  props: RadioCardsProps<T>,
): ReactNode {
  const { label, hideLabel, options, value, onChange, columns = 1 } = props;
  const name = useId();
  const isHydrated = useIsHydrated();
  return (
    <fieldset disabled={!isHydrated} className="relative min-w-0">
      <legend className={hideLabel ? "sr-only" : "mb-1.5 text-sm font-medium"}>{label}</legend>
      <div className={clsx("grid grid-cols-1 gap-2.5", COLUMNS[columns])}>
        {options.map((option, index) => (
          <label
            key={String(option.value)}
            className="flex cursor-pointer gap-2.5 rounded-lg border border-line-strong bg-surface p-3.5 text-sm transition-colors has-checked:border-accent has-checked:bg-accent-soft has-disabled:cursor-not-allowed has-disabled:bg-subtle"
          >
            <input
              type="radio"
              name={name}
              checked={option.value === value}
              disabled={option.disabled}
              aria-labelledby={`${name}-${index}`}
              aria-describedby={option.description ? `${name}-${index}-about` : undefined}
              className="mt-0.5 size-4 shrink-0 accent-accent"
              onChange={() => onChange(option.value)}
            />
            <span className="min-w-0 flex-1">
              <span className="flex flex-wrap justify-between gap-x-3 font-medium">
                <span id={`${name}-${index}`} className="min-w-0">
                  {option.label}
                </span>
                {option.aside}
              </span>
              {option.description && (
                <span id={`${name}-${index}-about`} className="mt-0.5 block text-[13px] text-muted">
                  {option.description}
                </span>
              )}
            </span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
