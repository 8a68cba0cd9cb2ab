type Area = "localStorage" | "sessionStorage";

export interface BrowserStorage {
  get(key: string): string | null;
  /** Stores a value, or removes it if null. */
  set(key: string, value: string | null): void;
  keys(prefix: string): string[];
}

/** The browser's storage as it was found, or undefined where the site may not use it. */
function find(area: Area): Storage | undefined {
  try {
    window[area].getItem("");
    return window[area];
  } catch {
    return undefined;
  }
}

/** Storage in a browser that may have it switched off or full: it then remembers nothing. */
function forgiving(storage: Storage | undefined): BrowserStorage {
  return {
    get: (key) => storage?.getItem(key) ?? null,
    set(key, value) {
      try {
        if (value === null) storage?.removeItem(key);
        else storage?.setItem(key, value);
      } catch {
        // What could not be stored still works until the page is closed.
      }
    },
    keys: (prefix) => Object.keys(storage ?? {}).filter((key) => key.startsWith(prefix)),
  };
}

const local = find("localStorage");

/** Shared by the site's tabs. */
export const browserStorage = forgiving(local);
/** This tab's own. It outlives a reload. */
export const tabStorage = forgiving(find("sessionStorage"));

/** False where the browser blocks the site's data, or has no room for it. */
export function canStore(): boolean {
  const probe = "latchkey.probe";
  browserStorage.set(probe, probe);
  const isKept = browserStorage.get(probe) === probe;
  browserStorage.set(probe, null);
  return isKept;
}

/**
 * Libraries use `localStorage` unguarded, and where it is blocked even naming it throws. This gives
 * them one that forgives, as ours does. A browser that stores is left as it is.
 */
export function standInForStorage(): void {
  if (canStore()) return;
  const { get, set, keys } = browserStorage;
  const value: Storage = {
    getItem: get,
    setItem: set,
    removeItem: (key) => set(key, null),
    clear: () => keys("").forEach((key) => set(key, null)),
    key: (index) => keys("")[index] ?? null,
    get length() {
      return keys("").length;
    },
  };
  Reflect.defineProperty(window, "localStorage", { value, configurable: true });
}
