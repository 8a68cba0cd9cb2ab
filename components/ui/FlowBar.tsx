import { clsx } from "clsx";
import type { ReactNode } from "react";
import type { Address } from "viem";

import { Amount } from "@/components/ui/Amount";
import { SOLID } from "@/components/ui/tones";
import type { FlowPart } from "@/lib/ui/types";

interface FlowBarProps {
  currency: Address;
  parts: readonly FlowPart<ReactNode>[];
  /** Fixes the decimal places, for amounts that tick. */
  decimals?: number;
}

const FILLS = {
  ...SOLID,
  held: "bg-accent/25 bg-[repeating-linear-gradient(135deg,var(--color-accent)_0_1.5px,transparent_1.5px_5px)]",
};

/** Where a sum of money goes: one bar in proportion, and a line for each part. */
export function FlowBar({ currency, parts, decimals }: FlowBarProps): ReactNode {
  const total = parts.reduce((sum, { amount }) => sum + amount, 0n);
  return (
    <div className="space-y-4">
      <div
        aria-hidden
        className={clsx(
          "flex h-2.5 gap-0.5 overflow-hidden rounded-full",
          total === 0n && "bg-subtle",
        )}
      >
        {parts.map(
          ({ amount, tone = "accent" }, index) =>
            amount > 0n && (
              <span
                key={index}
                className={clsx("min-w-1 basis-0", FILLS[tone])}
                style={{ flexGrow: Number((amount * 10_000n) / total) }}
              />
            ),
        )}
      </div>
      <ul className="space-y-2.5 text-sm">
        {parts.map(({ label, amount, detail, tone = "accent" }, index) => (
          <li key={index} className="flex gap-2.5">
            <span
              aria-hidden
              className={clsx("mt-1.25 size-2.5 shrink-0 rounded-xs", FILLS[tone])}
            />
            <div className="min-w-0 flex-1">
              <div className="flex flex-wrap justify-between gap-x-4">
                <span className="min-w-0">{label}</span>
                <Amount
                  value={amount}
                  currency={currency}
                  minDecimals={decimals}
                  maxDecimals={decimals}
                  className="font-medium"
                />
              </div>
              {detail && <div className="mt-0.5 text-[13px] text-muted">{detail}</div>}
            </div>
          </li>
        ))}
      </ul>
    </div>
  );
}
