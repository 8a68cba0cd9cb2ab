"use client";

import { clsx } from "clsx";
import { X } from "lucide-react";
import { useEffect, useId, useRef, type ReactNode } from "react";

import { IconButton } from "@/components/ui/IconButton";

interface DialogProps {
  open: boolean;
  onClose: () => void;
  title: ReactNode;
  description?: ReactNode;
  wide?: boolean;
  children: ReactNode;
}

/** A modal. Escape and its button close it, but a stray click outside doesn't: it may hold a form. */
export function Dialog({
  open,
  onClose,
  title,
  description,
  wide,
  children,
}: DialogProps): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useEffect(() => {
    if (!open) ref.current?.close();
    else if (!ref.current?.open) ref.current?.showModal();
  }, [open]);

  return (
    <dialog
      ref={ref}
      aria-labelledby={open ? titleId : undefined}
      className={clsx(
        "m-auto! max-h-[calc(100dvh-2rem)] w-[calc(100%-1.5rem)] rounded-2xl border bg-surface text-left text-base font-normal whitespace-normal text-ink shadow-float backdrop:bg-black/45",
        wide ? "max-w-2xl" : "max-w-md",
      )}
      onClose={(event) => open && event.target === ref.current && onClose()}
    >
      {open && (
        <div className="space-y-5 p-5 sm:p-6">
          <div className="flex items-start justify-between gap-4">
            <div className="min-w-0">
              <h2 id={titleId} className="text-lg font-semibold tracking-tight">
                {title}
              </h2>
              {description && <div className="mt-1 text-sm text-muted">{description}</div>}
            </div>
            <IconButton
              icon={X}
              label="Close"
              className="-mr-1.5"
              onClick={() => ref.current?.close()}
            />
          </div>
          {children}
        </div>
      )}
    </dialog>
  );
}
