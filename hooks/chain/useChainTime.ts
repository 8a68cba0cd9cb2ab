import { useSyncExternalStore } from "react";

import { createStore } from "@/lib/browser/store";

/** A block is up to one block time old when we see it. A clock further behind than this was reset. */
const LAG_MS = 60_000;

const clock = createStore<bigint | undefined>(undefined);
let offsetMs: number | undefined;

/** Sets the clock by the chain's time. It follows a jump at once, and ignores a late block. */
export function setChainTime(now: bigint): void {
  const sample = Number(now) * 1000 - Date.now();
  if (offsetMs === undefined || sample > offsetMs || sample < offsetMs - LAG_MS) offsetMs = sample;
  tickChainTime();
}

export function tickChainTime(): void {
  if (offsetMs !== undefined) clock.set(BigInt(Math.floor((Date.now() + offsetMs) / 1000)));
}

/** The chain's time in Unix seconds, ticking each second. Undefined until the chain has answered. */
export function useChainTime(): bigint | undefined {
  return useSyncExternalStore(clock.subscribe, clock.get, () => undefined);
}
