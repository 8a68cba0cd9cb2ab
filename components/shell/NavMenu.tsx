"use client";

import { clsx } from "clsx";
import { useEffect, useRef, useState, type ReactNode } from "react";

interface NavMenuProps {
  label: ReactNode;
  "aria-label"?: string;
  className?: string;
  buttonClassName: string;
  panelClassName: string;
  children: ReactNode;
}

/** A button that shows a panel of links, until one is picked or attention moves elsewhere. */
export function NavMenu(props: NavMenuProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    if (!isOpen) return;
    const listening = new AbortController();
    const { signal } = listening;
    const closeIfOutside = ({ target }: Event): void => {
      if (!root.current?.contains(target as Node)) setOpen(false);
    };
    const closeOnEscape = ({ key }: KeyboardEvent): void => {
      if (key !== "Escape") return;
      setOpen(false);
      button.current?.focus();
    };
    document.addEventListener("pointerdown", closeIfOutside, { signal });
    document.addEventListener("focusin", closeIfOutside, { signal });
    document.addEventListener("keydown", closeOnEscape, { signal });
    return () => listening.abort();
  }, [isOpen]);

  return (
    <div ref={root} className={props.className}>
      <button
        ref={button}
        type="button"
        aria-label={props["aria-label"]}
        aria-expanded={isOpen}
        className={props.buttonClassName}
        onClick={() => setOpen(!isOpen)}
      >
        {props.label}
      </button>
      {isOpen && (
        <div
          className={clsx(
            "absolute top-full z-40 rounded-xl border bg-surface p-2 shadow-float",
            props.panelClassName,
          )}
          onClick={() => setOpen(false)}
        >
          {props.children}
        </div>
      )}
    </div>
  );
}
