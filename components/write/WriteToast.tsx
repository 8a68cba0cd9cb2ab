"use client";

import { useEffect, type ReactNode } from "react";

import { Notice } from "@/components/ui/Notice";
import { WentThrough } from "@/components/write/WentThrough";
import { WriteSetback } from "@/components/write/WriteSetback";
import { WriteSteps } from "@/components/write/WriteSteps";
import type { WriteRecord } from "@/hooks/write/writeRecord";
import { dismissWrite } from "@/hooks/write/writeStore";

const SUCCESS_MS = 7_000;

export function WriteToast({ record }: { record: WriteRecord }): ReactNode {
  const { id, status, attempt, label, doneMessage, isUnread } = record;

  useEffect(() => {
    if (status !== "done" || isUnread) return;
    const timer = setTimeout(() => dismissWrite(id), SUCCESS_MS);
    return () => clearTimeout(timer);
  }, [id, status, isUnread]);

  return (
    <div
      data-write={status}
      data-attempt={attempt}
      className="overflow-hidden rounded-lg border bg-surface shadow-float [&_:is(a,button)]:pointer-events-auto"
    >
      {status === "running" && (
        <div className="p-4">
          <WriteSteps record={record} />
        </div>
      )}
      {status === "done" && isUnread && <WentThrough record={record} />}
      {status === "done" && !isUnread && (
        <Notice tone="good" onDismiss={() => dismissWrite(id)}>
          {doneMessage ?? `${label}: done`}
        </Notice>
      )}
      {(status === "failed" || status === "interrupted") && <WriteSetback record={record} />}
    </div>
  );
}
