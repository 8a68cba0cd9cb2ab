// For each write that stopped part-way, the calls that went through, so that none is sent twice.
import type { Hash } from "viem";

import type { Run } from "@/hooks/write/types";
import type { WriteStore } from "@/hooks/write/writeStore";
import type { CallResult } from "@/lib/tx/executeCalls";

const PREFIX = "latchkey.parts.v1.";
/** After this long, the same call is taken for a new wish. */
const KEPT_MS = 86_400_000;

interface Parts {
  until: number;
  results: Record<string, Hash | { fittingSize: number }>;
}

export interface FinishedCalls {
  isEmpty: () => boolean;
  get: (key: string) => Promise<CallResult | undefined>;
  set: (key: string, result: CallResult) => void;
  clear: () => void;
}

const inTabs = new WeakMap<WriteStore, Map<string, Parts["results"]>>();

export function finishedCallsOf({ store, client, chainId, record: { id } }: Run): FinishedCalls {
  const { storage } = store;
  const name = `${PREFIX}${chainId}.${id}`;
  const inTab = inTabs.get(store) ?? new Map<string, Parts["results"]>();
  inTabs.set(store, inTab);
  for (const key of storage.keys(PREFIX)) if (!parse(storage.get(key))) storage.set(key, null);
  const read = (): Parts["results"] => ({ ...parse(storage.get(name))?.results, ...inTab.get(id) });

  return {
    isEmpty: () => Object.keys(read()).length === 0,
    async get(key) {
      const result = read()[key];
      return typeof result === "string" ? client.getTransactionReceipt({ hash: result }) : result;
    },
    set(key, result) {
      const results = {
        ...read(),
        [key]: "fittingSize" in result ? result : result.transactionHash,
      };
      inTab.set(id, results);
      // Only a payment is kept past a reload. Other work is planned again from the chain.
      if (store.findWrite(id)?.spend?.amount)
        storage.set(name, JSON.stringify({ until: Date.now() + KEPT_MS, results }));
    },
    clear() {
      storage.set(name, null);
      inTab.delete(id);
    },
  };
}

function parse(text: string | null): Parts | undefined {
  try {
    const parts = JSON.parse(text ?? "") as Parts;
    return parts.until > Date.now() ? parts : undefined;
  } catch {
    return undefined;
  }
}
