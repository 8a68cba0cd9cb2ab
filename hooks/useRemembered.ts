import { useEffect, useMemo, useState } from "react";

import { useIsHydrated } from "@/hooks/useIsHydrated";

/** `useState` for a list's page or search, which Back and a reload bring back as it was left. */
export function useRemembered<T extends string | number>(
  name: string,
  initial: T,
): [T, (value: T) => void] {
  const key = `latchkey.${name}`;
  const isHydrated = useIsHydrated();
  const left: T | undefined = useMemo(
    () => (isHydrated ? history.state?.[key] : undefined),
    [isHydrated, key],
  );
  const [chosen, setChosen] = useState<T>();
  const value = chosen ?? left ?? initial;

  useEffect(() => {
    if (value === initial) return;
    note(key, value);
    // After a link is followed this meets the new entry, so the one that was left keeps its note.
    return () => note(key, undefined);
  }, [key, value, initial]);

  return [value, setChosen];
}

function note(key: string, value: unknown): void {
  try {
    history.replaceState({ ...history.state, [key]: value }, "");
  } catch {
    // Safari limits how often a page may do this.
  }
}
