import type { TransactionReceipt } from "viem";
import { serialize } from "wagmi";

import { barsRepeat, readRecord, type WriteRecord } from "@/hooks/write/writeRecord";
import { browserStorage, type BrowserStorage } from "@/lib/browser/storage";
import { createStore, type Store } from "@/lib/browser/store";

/** A mounted `useWrite`, which shows its own record and hears of a success after a reload. */
export interface Owner {
  onSuccess: (receipt: TransactionReceipt) => void;
}

/** One tab's writes. Those that bar a repeat are also in the storage that all tabs share. */
export interface WriteStore {
  storage: BrowserStorage;
  writes: Store<readonly WriteRecord[]>;
  owners: Map<string, Owner>;
  findWrite: (id: string) => WriteRecord | undefined;
  /** Records an attempt. The signal fires if it is dismissed while it runs. */
  startWrite: (record: WriteRecord, options?: { isAdopted: boolean }) => AbortSignal;
  updateWrite: (attempt: string, change: Partial<WriteRecord>) => void;
  dismissWrite: (id: string) => void;
  /** What this tab, another or an earlier page has stored. */
  listStored: (chainId: number) => WriteRecord[];
  /** False once another tab has ended the step that this record has in hand. */
  isStored: (record: WriteRecord) => boolean;
}

const PREFIX = "latchkey.write.v1.";

const stepOf = (record: WriteRecord | undefined): string =>
  [record?.attempt, record?.batch?.done, record?.progress?.current].join();

export function createWriteStore(storage: BrowserStorage): WriteStore {
  const writes = createStore<readonly WriteRecord[]>([]);
  const stoppers = new Map<string, AbortController>();
  const adopted = new Set<string>();

  const findWrite = (id: string): WriteRecord | undefined =>
    writes.get().find((record) => record.id === id);
  const read = (id: string): WriteRecord | undefined => readRecord(storage.get(PREFIX + id));
  const isStored = (record: WriteRecord): boolean => stepOf(read(record.id)) === stepOf(record);

  /** It never undoes what another tab has stored: a later step, or another attempt. */
  function save(before: WriteRecord, after?: WriteRecord): void {
    const { id, attempt } = before;
    if (adopted.has(attempt) && !isStored(before)) return;
    if (after && barsRepeat(after)) storage.set(PREFIX + id, serialize(after));
    else if (read(id)?.attempt === attempt) storage.set(PREFIX + id, null);
  }

  return {
    storage,
    writes,
    owners: new Map(),
    findWrite,
    isStored,
    startWrite(record, options) {
      const stopper = new AbortController();
      stoppers.set(record.id, stopper);
      if (options?.isAdopted) adopted.add(record.attempt);
      writes.set([...writes.get().filter(({ id }) => id !== record.id), record]);
      return stopper.signal;
    },
    updateWrite(attempt, change) {
      const before = writes.get().find((record) => record.attempt === attempt);
      if (!before) return;
      const record = { ...before, ...change };
      save(before, record);
      writes.set(writes.get().map((other) => (other === before ? record : other)));
    },
    dismissWrite(id) {
      const record = findWrite(id);
      stoppers.get(id)?.abort();
      stoppers.delete(id);
      if (record) save(record);
      writes.set(writes.get().filter((other) => other !== record));
    },
    listStored: (chainId) =>
      storage.keys(PREFIX).flatMap((key) => {
        const record = readRecord(storage.get(key));
        if (!record) storage.set(key, null);
        return record?.chainId === chainId ? [record] : [];
      }),
  };
}

export const writeStore = createWriteStore(browserStorage);
export const { writes, owners, findWrite, updateWrite, dismissWrite } = writeStore;

/** The ids whose steps are on screen beside their button. The tray shows the others. */
export const shownInPlace = createStore<readonly string[]>([]);

/** Set once the person has chosen to send from their wallet what the relayer would not. */
export const paysOwnFees = createStore(false);
