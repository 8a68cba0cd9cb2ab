import type { TransactionReceipt } from "viem";
import { deserialize, serialize } from "wagmi";

import { browserStorage } from "@/lib/browser/storage";
import { createStore } from "@/lib/browser/store";
import type { Spend } from "@/lib/tx/call";
import type { Progress } from "@/lib/tx/types";
import type { WriteProblem } from "@/lib/tx/writeError";

/** One attempt at a write, as stored data, so that it outlives its button and its page. */
export interface WriteRecord {
  id: string;
  /** Tells this attempt from earlier ones with the same id. */
  attempt: string;
  chainId: number;
  label: string;
  doneMessage?: string;
  /** "interrupted": a step went through after a reload, and the rest has yet to be started again. */
  status: "running" | "done" | "failed" | "interrupted";
  progress?: Progress;
  spend?: Spend;
  /** For a sequence of calls: how many have gone through, out of how many. */
  batch?: { done: number; total: number };
  /** Asks for a dropped transaction to be sent again. Its watcher does so, after one more look. */
  isResending?: boolean;
  error?: string;
  problem?: WriteProblem["kind"];
}

/** A mounted `useWrite`, which shows its own record and hears of a success after a reload. */
export interface Owner {
  onSuccess: (receipt: TransactionReceipt) => void;
}

const PREFIX = "latchkey.write.v1.";

export const writes = createStore<readonly WriteRecord[]>([]);
export const owners = new Map<string, Owner>();
/** The ids whose steps are on screen beside their button. The tray shows the others. */
export const shownInPlace = createStore<readonly string[]>([]);

/** Set once the person has chosen to send from their wallet what the relayer would not. */
export const paysOwnFees = createStore(false);

const stoppers = new Map<string, AbortController>();

export function findWrite(id: string): WriteRecord | undefined {
  return writes.get().find((record) => record.id === id);
}

/** Records a new attempt. The signal fires if it is dismissed while it runs. */
export function startWrite(record: WriteRecord): AbortSignal {
  const stopper = new AbortController();
  stoppers.set(record.id, stopper);
  writes.set([...writes.get().filter(({ id }) => id !== record.id), record]);
  return stopper.signal;
}

const hasSomethingOut = ({ progress }: WriteRecord): boolean =>
  Boolean(progress?.sent?.hash ?? progress?.sentBatch);

export function updateWrite(attempt: string, change: Partial<WriteRecord>): void {
  const before = writes.get().find((record) => record.attempt === attempt);
  if (!before) return;
  const record = { ...before, ...change };
  writes.set(writes.get().map((other) => (other === before ? record : other)));
  const isOut = record.status === "running" && hasSomethingOut(record);
  browserStorage.set(PREFIX + record.id, isOut ? serialize(record) : null);
}

export function dismissWrite(id: string): void {
  stoppers.get(id)?.abort();
  stoppers.delete(id);
  browserStorage.set(PREFIX + id, null);
  writes.set(writes.get().filter((record) => record.id !== id));
}

/** The writes that had a transaction out when a page was last closed. */
export function loadPendingWrites(chainId: number): WriteRecord[] {
  return browserStorage.keys(PREFIX).flatMap((key) => {
    try {
      const record = deserialize<WriteRecord>(browserStorage.get(key) ?? "");
      return record.chainId === chainId && hasSomethingOut(record)
        ? [{ ...record, isResending: false }]
        : [];
    } catch {
      browserStorage.set(key, null);
      return [];
    }
  });
}
