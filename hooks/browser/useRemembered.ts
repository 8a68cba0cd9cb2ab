import { useMemo, useState } from "react";

import { useIsHydrated } from "@/hooks/browser/useIsHydrated";
import { tabStorage } from "@/lib/browser/storage";

/** `useState` for a list's page or search, which Back and a reload bring back as it was left. */
export function useRemembered<T extends string | number>(
  name: string,
  initial: T,
): [T, (value: T) => void] {
  const isHydrated = useIsHydrated();
  const left: T | null = useMemo(
    () => (isHydrated ? JSON.parse(tabStorage.get(keyOf(name)) ?? "null") : null),
    [isHydrated, name],
  );
  const [chosen, setChosen] = useState<T>();

  function choose(value: T): void {
    tabStorage.set(keyOf(name), value === initial ? null : JSON.stringify(value));
    setChosen(value);
  }
  return [chosen ?? left ?? initial, choose];
}

/**
 * One key for each entry of the tab's history or, in a browser that does not name them, for each
 * page. `history.state` would not do: Next's router writes over it.
 */
function keyOf(name: string): string {
  const { navigation } = window as { navigation?: { currentEntry: { key: string } | null } };
  return `latchkey.left.${location.pathname}.${navigation?.currentEntry?.key}.${name}`;
}

/** The same for a form's plain data, so that it is still there after a trip to buy money. */
export function useKeptForm<T>(name: string, initial: T): [T, (value: T) => void] {
  const [text, setText] = useRemembered<string>(name, "");
  const kept: T | undefined = useMemo(() => (text ? JSON.parse(text) : undefined), [text]);
  return [kept ?? initial, (value) => setText(JSON.stringify(value) ?? "")];
}

export function forgetKeptForms(...names: string[]): void {
  for (const name of names) tabStorage.set(keyOf(name), null);
}
