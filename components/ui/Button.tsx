"use client";

import { clsx } from "clsx";
import { useId, type ComponentProps, type ReactNode } from "react";

import { buttonStyle, type ButtonLook } from "@/components/ui/buttonStyle";
import { Spinner } from "@/components/ui/Spinner";

export interface ButtonProps extends ComponentProps<"button">, ButtonLook {
  busy?: boolean;
  /** Why it can't work now. This switches the button off, and shows below it. */
  disabledReason?: ReactNode;
}

export function Button(props: ButtonProps): ReactNode {
  const {
    variant,
    size,
    fullWidth,
    busy,
    disabled,
    disabledReason,
    className,
    children,
    onClick,
    ...rest
  } = props;
  const reasonId = useId();
  const reason = !busy && disabledReason;
  const isOff = !busy && Boolean(disabled || reason);

  // It keeps its place in the tree and the tab order when off, so focus stays and the reason is read.
  return (
    <span
      className={clsx(
        reason ? "inline-flex max-w-full flex-col items-start gap-1.5" : "contents",
        fullWidth && "w-full",
      )}
    >
      <button
        type="button"
        {...rest}
        aria-busy={busy || undefined}
        aria-disabled={busy || isOff || undefined}
        aria-describedby={reason ? reasonId : rest["aria-describedby"]}
        className={clsx(
          buttonStyle({ variant, size, fullWidth }, isOff),
          busy && "cursor-progress",
          className,
        )}
        onClick={busy || isOff ? (event) => event.preventDefault() : onClick}
      >
        {busy && <Spinner />}
        {children}
      </button>
      {reason && (
        <span
          id={reasonId}
          className={clsx("text-[13px] text-muted", fullWidth && "w-full text-center")}
        >
          {reason}
        </span>
      )}
    </span>
  );
}
