"use client";

import { useSyncExternalStore, type ReactNode } from "react";

import { WriteToast } from "@/components/write/WriteToast";
import { useResumeWrites } from "@/hooks/write/useResumeWrites";
import { shownInPlace, writes } from "@/hooks/write/writeStore";

const NONE: readonly never[] = [];

/** Every success, and each write whose button is gone: after a reload, or on another page. */
export function WriteTray(): ReactNode {
  useResumeWrites();
  const records = useSyncExternalStore(writes.subscribe, writes.get, () => NONE);
  const inPlace = useSyncExternalStore<readonly string[]>(
    shownInPlace.subscribe,
    shownInPlace.get,
    () => NONE,
  );

  return (
    <section
      aria-label="Transactions"
      aria-live="polite"
      className="pointer-events-none fixed inset-x-4 bottom-4 z-50 ml-auto max-w-sm space-y-2"
    >
      {records
        .filter(
          ({ id, status, wasRetried }) =>
            (status === "done" && !wasRetried) || !inPlace.includes(id),
        )
        .map((record) => (
          <WriteToast key={record.attempt} record={record} />
        ))}
    </section>
  );
}
