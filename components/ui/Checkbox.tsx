"use client";

import { clsx } from "clsx";
import { useId, type ReactNode } from "react";

interface CheckboxProps {
  label: ReactNode;
  hint?: ReactNode;
  checked: boolean;
  onChange: (checked: boolean) => void;
  disabled?: boolean;
  className?: string;
}

export function Checkbox({
  label,
  hint,
  checked,
  onChange,
  disabled,
  className,
}: CheckboxProps): ReactNode {
  const id = useId();
  return (
    <div className={clsx("flex gap-2.5 text-sm", className)}>
      <input
        id={id}
        type="checkbox"
        checked={checked}
        disabled={disabled}
        aria-describedby={hint ? `${id}-hint` : undefined}
        className="mt-0.5 size-4 shrink-0 accent-accent"
        onChange={(event) => onChange(event.target.checked)}
      />
      <div className="min-w-0">
        <label htmlFor={id} className="font-medium">
          {label}
        </label>
        {hint && (
          <div id={`${id}-hint`} className="mt-0.5 text-[13px] text-muted">
            {hint}
          </div>
        )}
      </div>
    </div>
  );
}
