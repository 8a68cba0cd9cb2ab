import type { Address } from "viem";
import { deserialize } from "wagmi";

import type { Spend } from "@/lib/chain/call";
import { isAnswered } from "@/lib/tx/intent";
import type { Intent, Progress } from "@/lib/tx/types";
import type { WriteProblem } from "@/lib/tx/writeError";

/** One attempt at a write, as stored data, so that it outlives its button and its page. */
export interface WriteRecord {
  id: string;
  /** Tells this attempt from earlier ones with the same id. */
  attempt: string;
  chainId: number;
  account?: Address;
  label: string;
  doneMessage?: string;
  /** "interrupted": a step went through after a reload, and the rest has yet to be started again. */
  status: "running" | "done" | "failed" | "interrupted";
  progress?: Progress;
  /** What the step in hand has handed over, or is about to. */
  intent?: Intent;
  /** The call in hand, by `nameCall`. */
  call?: string;
  spend?: Spend;
  /** The call also needs an allowance for later payments, which `spend` leaves out. */
  withRenewals?: boolean;
  /** For a sequence of calls: how many have gone through, out of how many. */
  batch?: { done: number; total: number };
  /** Asks for a dropped transaction to be sent again. Its watcher does so, after one more look. */
  isResending?: boolean;
  /** Its outcome was in doubt for a time, so the person may not know of its success. */
  isUnread?: boolean;
  /** They tried it again after that success, and nothing was sent. */
  wasRetried?: boolean;
  error?: string;
  problem?: WriteProblem["kind"];
  /** What it takes, if the account had less. */
  needs?: Spend | undefined;
}

/** Whether to start the same write again could do it twice by mistake. Only such a record is stored. */
export function barsRepeat({ status, intent, isUnread }: WriteRecord): boolean {
  return status === "running" ? intent !== undefined : status === "done" && Boolean(isUnread);
}

/** A stored record, as a page that did not begin it sees it. Undefined if the text is none. */
export function readRecord(text: string | null): WriteRecord | undefined {
  try {
    const record = deserialize<WriteRecord>(text ?? "");
    if (record.status !== "running" || !record.progress)
      return barsRepeat(record) ? record : undefined;

    const { steps, current, phase } = record.progress;
    const stored = record.intent ?? intentOf(record.progress);
    if (!stored) return undefined;
    // A prompt that was open may have been confirmed since, and its answer went to another page.
    const intent = record.isResending
      ? { ...stored, hash: undefined, isSeen: false, isDropped: false }
      : stored;
    const isKnown = isAnswered(intent) || intent.isDropped;
    const progress = { steps, current, phase: isKnown ? phase : "unknown" } as const;
    return { ...record, intent, progress, isUnread: true, isResending: false };
  } catch {
    return undefined;
  }
}

/** For a record that keeps what is out in its progress. */
function intentOf({ sent, sentBatch }: Progress): Intent | undefined {
  if (!sentBatch) return sent;
  const { id: batchId, ...batch } = sentBatch;
  return { ...batch, batchId, isBatch: true, isSeen: false };
}
