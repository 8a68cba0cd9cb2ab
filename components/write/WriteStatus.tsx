"use client";

import { clsx } from "clsx";
import { useEffect, type ReactNode } from "react";

import { WentThrough } from "@/components/write/WentThrough";
import { WriteSetback } from "@/components/write/WriteSetback";
import { WriteSteps } from "@/components/write/WriteSteps";
import type { Write } from "@/hooks/write/useWrite";
import { dismissWrite, findWrite, shownInPlace } from "@/hooks/write/writeStore";

const READING_MS = 2_000;

interface WriteStatusProps {
  write: Write;
  /** Starts the write again, for the failures that offer it. */
  onRetry?: () => void;
  className?: string;
}

/** A write's steps or its failure, beside its button. Without one, they show in the tray. */
export function WriteStatus({
  write: { id, record },
  onRetry,
  className,
}: WriteStatusProps): ReactNode {
  const isFailed = record?.status === "failed";

  useEffect(() => {
    shownInPlace.set([...shownInPlace.get(), id]);
    return () => shownInPlace.set(shownInPlace.get().filter((other) => other !== id));
  }, [id]);

  // A failure that was read here must not follow the person to the next page. One whose button is
  // taken away by the refresh that follows it has not been read, and moves to the tray.
  useEffect(() => {
    if (!isFailed) return;
    const shownAt = Date.now();
    return () => {
      if (findWrite(id)?.status === "failed" && Date.now() - shownAt > READING_MS) dismissWrite(id);
    };
  }, [id, isFailed]);

  if (!record || (record.status === "done" && !record.wasRetried)) return null;
  return (
    <div
      data-write={record.status}
      data-attempt={record.attempt}
      className={clsx("w-full", className)}
    >
      {record.status === "running" ? (
        <div className="rounded-lg bg-subtle p-3.5">
          <WriteSteps record={record} />
        </div>
      ) : record.status === "done" ? (
        <WentThrough record={record} onRetry={onRetry} />
      ) : (
        <WriteSetback record={record} onRetry={onRetry} />
      )}
    </div>
  );
}
