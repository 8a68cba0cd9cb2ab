"use client";

import type { ReactNode } from "react";

import { Skeleton } from "@/components/ui/Skeleton";
import { useIsHydrated } from "@/hooks/browser/useIsHydrated";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { formatDate, formatRelative, formatTime, toDate } from "@/lib/text/format";

interface TimeProps {
  /** Unix seconds. */
  value: bigint | number;
  /** "relative" ticks with the chain's clock: "in 2 days 3 hours". */
  format?: "dateTime" | "date" | "relative";
}

/** A moment, in the reader's time zone, which the server doesn't know. */
export function Time({ value, format = "dateTime" }: TimeProps): ReactNode {
  if (!useIsHydrated()) return <Skeleton />;
  return (
    <time
      dateTime={toDate(value)?.toISOString()}
      title={format === "dateTime" ? undefined : formatTime(value)}
    >
      {format === "relative" && <Relative value={value} />}
      {format === "date" && formatDate(value)}
      {format === "dateTime" && formatTime(value)}
    </time>
  );
}

function Relative({ value }: Pick<TimeProps, "value">): ReactNode {
  const now = useChainTime();
  return <>{now === undefined ? formatTime(value) : formatRelative(value, now)}</>;
}
