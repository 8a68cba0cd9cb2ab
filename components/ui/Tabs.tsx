"use client";

import { clsx } from "clsx";
import { useId, type KeyboardEvent, type ReactNode } from "react";

import { Badge } from "@/components/ui/Badge";

interface TabsProps<T extends string> {
  /** What the tabs choose between, for screen readers. */
  label: string;
  tabs: readonly { value: T; label: ReactNode; count?: number }[];
  value: T;
  onChange: (value: T) => void;
  /** For many tabs: they take more rows on a narrow screen, where scrolling would hide most. */
  wraps?: boolean;
  /** The selected tab's content. */
  children: ReactNode;
}

export function Tabs<T extends string>({
  label,
  tabs,
  value,
  onChange,
  wraps,
  children,
}: TabsProps<T>): ReactNode {
  const id = useId();

  function move(event: KeyboardEvent): void {
    const at = tabs.findIndex((tab) => tab.value === value);
    const targets: Record<string, number> = {
      ArrowLeft: at - 1,
      ArrowRight: at + 1,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    const next = target === undefined ? undefined : tabs.at(target % tabs.length);
    if (!next) return;
    event.preventDefault();
    onChange(next.value);
    document.getElementById(`${id}-${next.value}`)?.focus();
  }

  return (
    <div className="min-w-0">
      <div
        role="tablist"
        aria-label={label}
        className={clsx(
          "flex gap-x-3 overflow-x-auto shadow-[inset_0_-1px_var(--color-line)] [scrollbar-width:thin] sm:gap-x-7",
          wraps && "flex-wrap",
        )}
        onKeyDown={move}
      >
        {tabs.map((tab) => (
          <button
            key={tab.value}
            id={`${id}-${tab.value}`}
            type="button"
            role="tab"
            aria-selected={tab.value === value}
            aria-controls={`${id}-panel`}
            tabIndex={tab.value === value ? 0 : -1}
            className={clsx(
              "flex h-11 shrink-0 items-center gap-2 border-b-2 text-sm font-medium -outline-offset-2",
              tab.value === value
                ? "border-accent text-ink"
                : "border-transparent text-muted hover:text-ink",
            )}
            onClick={() => onChange(tab.value)}
          >
            {tab.label}
            {Boolean(tab.count) && <Badge tone="accent">{tab.count}</Badge>}
          </button>
        ))}
      </div>
      <div
        id={`${id}-panel`}
        role="tabpanel"
        aria-labelledby={`${id}-${value}`}
        className="space-y-6 pt-6"
      >
        {children}
      </div>
    </div>
  );
}
