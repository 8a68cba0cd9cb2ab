"use client";

import { useState, type PointerEvent, type ReactNode } from "react";
import type { Address } from "viem";

import { Amount } from "@/components/ui/Amount";
import { Time } from "@/components/ui/Time";

export interface ChartPoint {
  time: bigint;
  value: bigint;
}

interface ChartProps {
  label: string;
  currency: Address;
  /** In order of time, and none below 0. */
  points: readonly ChartPoint[];
  /** "step" for sums that change at moments, "line" for ones that flow. */
  shape?: "line" | "step";
}

/** `part` as a percentage of `whole`. Only a drawing's coordinates ever become floats. */
function percent(part: bigint, whole: bigint): number {
  return whole === 0n ? 0 : Number((part * 10_000n) / whole) / 100;
}

/** An amount over time. Pointing at it shows that moment's figure. */
export function Chart({ label, currency, points, shape = "line" }: ChartProps): ReactNode {
  const [pointed, setPointed] = useState<number>();
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last) return null;

  const top = points.reduce((max, { value }) => (value > max ? value : max), 0n);
  const spots = points.map((point) => ({
    ...point,
    x: last.time === first.time ? 100 : percent(point.time - first.time, last.time - first.time),
    y: 100 - percent(point.value, top),
  }));
  const moves = spots.map(({ x, y }) => (shape === "step" ? `H${x}V${y}` : `L${x} ${y}`));
  const line = `M0 ${100 - percent(first.value, top)}${moves.join("")}`;
  const shown = spots.at(pointed ?? -1);

  function point({ clientX, currentTarget }: PointerEvent<HTMLElement>): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    const distances = spots.map(({ x }) => Math.abs(x - (100 * (clientX - left)) / width));
    setPointed(distances.lastIndexOf(Math.min(...distances)));
  }

  return (
    <figure aria-label={label} className="space-y-3">
      <figcaption className="flex flex-wrap items-baseline justify-between gap-x-4 text-[13px] text-muted">
        <span>{pointed !== undefined && shown ? <Time value={shown.time} /> : label}</span>
        <Amount
          value={shown?.value}
          currency={currency}
          maxDecimals={6}
          className="text-sm font-semibold text-ink"
        />
      </figcaption>
      <div
        className="relative h-36"
        onPointerMove={point}
        onPointerLeave={() => setPointed(undefined)}
      >
        <svg
          aria-hidden
          viewBox="0 0 100 100"
          preserveAspectRatio="none"
          className="size-full overflow-visible"
        >
          <path
            d="M0 0H100M0 50H100M0 100H100"
            vectorEffect="non-scaling-stroke"
            className="stroke-line"
          />
          <path d={`${line}V100H0Z`} className="fill-accent/10" />
          <path
            d={line}
            fill="none"
            strokeWidth={2}
            strokeLinejoin="round"
            vectorEffect="non-scaling-stroke"
            className="stroke-accent"
          />
        </svg>
        {shown && (
          <span
            className="absolute size-2.5 -translate-1/2 rounded-full bg-accent ring-2 ring-surface"
            style={{ left: `${shown.x}%`, top: `${shown.y}%` }}
          />
        )}
      </div>
      <div className="flex justify-between text-xs text-muted">
        <Time value={first.time} format="date" />
        <Time value={last.time} format="date" />
      </div>
    </figure>
  );
}
