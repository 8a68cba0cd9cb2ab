import { useCallback, useState, useSyncExternalStore, type SetStateAction } from "react";
import { deserialize, serialize } from "wagmi";

import { getDraft } from "@/lib/browser/draft";

/** Each draft's value with its text, so that the same text always gives the same object. */
const values = new Map<string, { text: string; value: unknown }>();

function read<T>(key: string, version: number): T | undefined {
  const text = getDraft(key).get();
  if (values.get(key)?.text !== text) values.set(key, { text, value: parse(text, version) });
  return values.get(key)?.value as T | undefined;
}

function parse(text: string, version: number): unknown {
  try {
    const saved = deserialize<{ version: number; value: unknown }>(text);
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
  const subscribe = useCallback((listener: () => void) => getDraft(key).subscribe(listener), [key]);
  const saved = useSyncExternalStore(
    subscribe,
    () => read<T>(key, version),
    () => undefined,
  );

  const set = useCallback(
    (change: SetStateAction<T>) => {
      const value = change instanceof Function ? change(read<T>(key, version) ?? blank) : change;
      const text = serialize({ version, value });
      values.set(key, { text, value });
      getDraft(key).save(text);
    },
    [key, version, blank],
  );
  const clear = useCallback(() => getDraft(key).clear(), [key]);

  return [saved ?? blank, set, clear];
}
