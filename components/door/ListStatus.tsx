"use client";

import { onlineManager } from "@tanstack/react-query";
import { type ReactNode, useSyncExternalStore } from "react";

import { Notice } from "@/components/ui/Notice";
import type { DoorState } from "@/hooks/door/useDoorList";
import { useKeptPage } from "@/hooks/door/useKeptPage";
import type { KeptList } from "@/lib/door/offline";
import { formatCount, formatTime } from "@/lib/text/format";

/** How old the door's list is, and what waits to be sent. */
export function ListStatus({
  door: { list, entries, refresh },
}: {
  door: DoorState & { list: KeptList };
}): ReactNode {
  const isKept = useKeptPage();
  const unsent = useSyncExternalStore(entries.subscribe, () => entries.listUnsent().length);
  const isOnline = useSyncExternalStore(onlineManager.subscribe, () => navigator.onLine);
  const age = `The list has ${formatCount(list.guests.length, "guest")}, as of ${formatTime(Math.floor(list.askedAt / 1_000))}.`;
  const waiting =
    unsent > 0 && ` ${formatCount(unsent, "entry waits", "entries wait")} to be sent.`;
  return (
    <div role="status" aria-label="List">
      {refresh.isError || !isOnline ? (
        <Notice tone="warn" title="No network: this door goes by its own list">
          {age} It can&apos;t know of refunds since then, or of whom other doors have let in.
          {waiting}
        </Notice>
      ) : (
        <p className="text-center text-[13px] text-muted">
          {age}
          {waiting}
          {isKept && " This page now works with no network."}
        </p>
      )}
    </div>
  );
}
