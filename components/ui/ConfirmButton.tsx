"use client";

import type { UseMutationResult } from "@tanstack/react-query";
import type { ReactNode } from "react";

import { Button } from "@/components/ui/Button";
import { DialogButton, type DialogButtonProps } from "@/components/ui/DialogButton";
import { Notice } from "@/components/ui/Notice";

interface ConfirmButtonProps extends Omit<DialogButtonProps, "children"> {
  /** The label of the button that does it. */
  confirm: string;
  action: UseMutationResult<unknown, Error, void>;
}

/** Asks before something that can't be undone. A failure shows in the dialog, which stays open. */
export function ConfirmButton({ confirm, action, ...button }: ConfirmButtonProps): ReactNode {
  return (
    <DialogButton variant="ghost" {...button}>
      {(close) => (
        <>
          {action.error && <Notice tone="bad">{action.error.message}</Notice>}
          <Button
            variant="danger"
            fullWidth
            busy={action.isPending}
            onClick={() => action.mutate(undefined, { onSuccess: close })}
          >
            {confirm}
          </Button>
        </>
      )}
    </DialogButton>
  );
}
