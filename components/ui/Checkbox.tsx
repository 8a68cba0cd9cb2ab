"use client";

import { clsx } from "clsx";
import { useId, type ReactNode } from "react";

import { useIsHydrated } from "@/hooks/browser/useIsHydrated";

interface CheckboxProps {
  label: ReactNode;
  hint?: ReactNode;
  error?: ReactNode;
  checked: boolean;
  onChange: (checked: boolean) => void;
  disabled?: boolean;
  className?: string;
}

export function Checkbox({
  label,
  hint,
  error,
  checked,
  onChange,
  disabled,
  className,
}: CheckboxProps): ReactNode {
  const id = useId();
  const isHydrated = useIsHydrated();
  const note = error || hint;
  return (
    <div className={clsx("flex gap-2.5 text-sm", className)}>
      <input
        id={id}
        type="checkbox"
        checked={checked}
        disabled={disabled || !isHydrated}
        aria-invalid={error ? true : undefined}
        aria-describedby={note ? `${id}-hint` : undefined}
        className="mt-0.5 size-4 shrink-0 accent-accent"
        onChange={(event) => onChange(event.target.checked)}
      />
      <div className="min-w-0">
        <label htmlFor={id} className="font-medium">
          {label}
        </label>
        {note && (
          <div
            id={`${id}-hint`}
            className={clsx("mt-0.5 text-[13px]", error ? "text-bad" : "text-muted")}
          >
            {note}
          </div>
        )}
      </div>
    </div>
  );
}
