import { clsx } from "clsx";
import { useId, type ReactNode } from "react";

import { useIsHydrated } from "@/hooks/browser/useIsHydrated";

/** What every field takes. */
export interface FieldProps {
  label: string;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  optional?: boolean;
  hint?: ReactNode;
  error?: ReactNode;
  disabled?: boolean;
  className?: string;
}

export interface ControlProps {
  id: string;
  disabled: boolean | undefined;
  "aria-invalid": true | undefined;
  "aria-describedby": string | undefined;
}

/** The box of an input. Text is 16px on a phone, which would otherwise zoom in on it. */
export const CONTROL_STYLE =
  "min-h-10 w-full min-w-0 rounded-lg border border-line-strong bg-surface px-3 text-base text-ink shadow-card -outline-offset-1 placeholder:text-muted/80 disabled:bg-subtle disabled:text-muted aria-invalid:border-bad aria-invalid:outline-bad sm:text-sm";

interface Props extends FieldProps {
  /** Shown opposite the label. */
  aside?: ReactNode;
  children: (control: ControlProps) => ReactNode;
}

/** A label, a hint and an error around a control, tied to it for screen readers. */
export function Field({
  label,
  hideLabel,
  optional,
  hint,
  error,
  disabled,
  aside,
  className,
  children,
}: Props): ReactNode {
  const id = useId();
  // Text that is typed before the scripts run would show in the field, and never be read.
  const isHydrated = useIsHydrated();
  const note = error || hint;
  return (
    <div className={clsx("relative min-w-0", className)}>
      <div className={hideLabel ? "sr-only" : "mb-1.5 flex flex-wrap items-baseline gap-x-1.5"}>
        <label htmlFor={id} className="text-sm font-medium">
          {label}
        </label>
        {optional && <span className="text-[13px] text-muted">Optional</span>}
        {aside && <span className="ml-auto min-w-0 text-[13px] text-muted">{aside}</span>}
      </div>
      {children({
        id,
        disabled: disabled || !isHydrated,
        "aria-invalid": error ? true : undefined,
        "aria-describedby": note ? `${id}-note` : undefined,
      })}
      <div
        id={`${id}-note`}
        aria-live="polite"
        className={clsx("text-[13px]", note && "mt-1.5", error ? "text-bad" : "text-muted")}
      >
        {note}
      </div>
    </div>
  );
}

/** Parts a field's own props from those meant for its control. */
export function splitField<Props extends FieldProps>(
  props: Props,
): [FieldProps, Omit<Props, keyof FieldProps>] {
  const { label, hideLabel, optional, hint, error, disabled, className, ...rest } = props;
  return [{ label, hideLabel, optional, hint, error, disabled, className }, rest];
}
