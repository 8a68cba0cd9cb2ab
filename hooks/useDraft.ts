import { useCallback, useState, useSyncExternalStore, type SetStateAction } from "react";
import { deserialize, serialize } from "wagmi";

import { browserStorage } from "@/lib/browser/storage";
import { createStore, type Store } from "@/lib/browser/store";

const drafts = new Map<string, Store<unknown>>();

function getDraft<T>(key: string, version: number): Store<T | undefined> {
  const draft = drafts.get(key) ?? createStore(load(key, version));
  drafts.set(key, draft);
  return draft as Store<T | undefined>;
}

function load(key: string, version: number): unknown {
  try {
    const saved = deserialize<{ version: number; value: unknown }>(browserStorage.get(key) ?? "");
    return saved.version === version ? saved.value : undefined;
  } catch {
    return undefined;
  }
}

/**
 * `useState` for a form that survives a reload: `[draft, setDraft, clearDraft]`. It may hold
 * bigints. Raise `version` when its shape changes, and drafts in the old shape are dropped.
 */
export function useDraft<T>(
  name: string,
  version: number,
  initial: T,
): [T, (change: SetStateAction<T>) => void, () => void] {
  const key = `latchkey.draft.${name}`;
  const [blank] = useState(initial);
  const subscribe = useCallback(
    (listener: () => void) => getDraft(key, version).subscribe(listener),
    [key, version],
  );
  const saved = useSyncExternalStore(
    subscribe,
    () => getDraft<T>(key, version).get(),
    () => undefined,
  );

  const set = useCallback(
    (change: SetStateAction<T>) => {
      const draft = getDraft<T>(key, version);
      const value = change instanceof Function ? change(draft.get() ?? blank) : change;
      draft.set(value);
      browserStorage.set(key, serialize({ version, value }));
    },
    [key, version, blank],
  );
  const clear = useCallback(() => {
    getDraft(key, version).set(undefined);
    browserStorage.set(key, null);
  }, [key, version]);

  return [saved ?? blank, set, clear];
}
