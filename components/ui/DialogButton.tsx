"use client";

import { useState, type ReactNode } from "react";

import { Button } from "@/components/ui/Button";
import type { ButtonLook } from "@/components/ui/buttonStyle";
import { Dialog } from "@/components/ui/Dialog";

export interface DialogButtonProps extends ButtonLook {
  label: string;
  /** The dialog's title, if not the label. */
  title?: ReactNode;
  description?: ReactNode;
  wide?: boolean;
  /** Mounted only while the dialog is open. */
  children: (close: () => void) => ReactNode;
}

/** A button that opens a dialog, for an action that needs explaining or a field. */
export function DialogButton(props: DialogButtonProps): ReactNode {
  const { label, title = label, description, wide, children, ...look } = props;
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  return (
    <>
      <Button variant="secondary" {...look} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {label}
      </Button>
      <Dialog open={isOpen} onClose={close} title={title} description={description} wide={wide}>
        {isOpen && children(close)}
      </Dialog>
    </>
  );
}
