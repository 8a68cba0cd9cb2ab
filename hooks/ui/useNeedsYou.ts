import { useEffect, useId, useSyncExternalStore } from "react";
import type { Address } from "viem";
import { deserialize, serialize } from "wagmi";

import { createStore } from "@/lib/browser/store";

/** Something that waits on the connected account. */
export interface Need {
  title: string;
  /** What happens if they do nothing. */
  detail?: string;
  /** The buyer whom it concerns, if the reader is their seller. */
  buyer?: { accessId: bigint; account: Address };
  /** The page on which they can act. */
  href: string;
  action: string;
  deadline?: bigint;
}

export type NeedsReport = readonly Need[] | "loading" | "unavailable";

const NONE: Readonly<Record<string, NeedsReport>> = {};
const reports = createStore(NONE);

/** Puts a subject's items in the "Needs you" list of `/me`, for as long as the caller is mounted. */
export function useNeedsYou(report: NeedsReport): void {
  const id = useId();
  // Compared as text, so that callers need not memoize.
  const text = serialize(report);
  useEffect(() => {
    reports.set({ ...reports.get(), [id]: deserialize<NeedsReport>(text) });
    return () => reports.set({ ...reports.get(), [id]: [] });
  }, [id, text]);
}

export function useNeedsReports(): NeedsReport[] {
  return Object.values(useSyncExternalStore(reports.subscribe, reports.get, () => NONE));
}
