"use client";

import { clsx } from "clsx";
import type { ReactNode } from "react";

import { Button, type ButtonProps } from "@/components/ui/Button";
import { WriteStatus } from "@/components/write/WriteStatus";
import { useWrite, type Lazy, type WriteOptions } from "@/hooks/write/useWrite";
import type { Call } from "@/lib/chain/call";

export interface WriteButtonProps
  extends
    WriteOptions,
    Pick<
      ButtonProps,
      "variant" | "size" | "fullWidth" | "type" | "disabledReason" | "className" | "aria-label"
    > {
  /** One call or a sequence. Leave it out while it can't be made, and give a `disabledReason`. */
  call: Lazy<Call | readonly Call[]> | false | undefined;
  /** Shows steps and failures in the tray, for a button in a tight spot. Not for use in a dialog. */
  compact?: boolean;
  /** The button's content, if not its `label`. */
  children?: ReactNode;
}

/** A button that sends a call down the write path, with its steps and failures shown below it. */
export function WriteButton(props: WriteButtonProps): ReactNode {
  const {
    call,
    compact,
    children,
    className,
    id,
    label,
    doneMessage,
    currency,
    onSuccess,
    ...button
  } = props;
  const write = useWrite({ id, label, doneMessage, currency, onSuccess });

  function start(): void {
    if (!call || button.disabledReason) return;
    void write.sendAll(async (sender) =>
      [call instanceof Function ? await call(sender) : call].flat(),
    );
  }

  return (
    <div
      className={clsx(
        "flex max-w-full flex-col items-start gap-3",
        button.fullWidth && "w-full",
        className,
      )}
    >
      <Button
        {...button}
        busy={write.isBusy}
        disabled={!call}
        onClick={(event) => {
          event.preventDefault();
          start();
        }}
      >
        {children ?? label}
      </Button>
      {!compact && <WriteStatus write={write} onRetry={start} />}
    </div>
  );
}
