import { clear, createStore, del, entries, get, set, type UseStore } from "idb-keyval";

// What a signed-in account was given to use with no network. Where a browser stores nothing, nothing is kept.

let store: UseStore | undefined;

async function inStore<T>(work: (store: UseStore) => Promise<T>): Promise<T | undefined> {
  try {
    return await work((store ??= createStore("latchkey", "session")));
  } catch {
    return undefined;
  }
}

interface Kept {
  value: unknown;
  expiresAt: number;
}

/** Says whether it is stored. `expiresAt` is in this device's milliseconds. */
export async function keep(key: string, value: unknown, expiresAt: number): Promise<boolean> {
  return (await inStore((it) => set(key, { value, expiresAt }, it).then(() => true))) ?? false;
}

/** It also drops all that has expired. */
export function recall<T>(key: string): Promise<T | undefined> {
  return inStore(async (it) => {
    for (const [name, { expiresAt }] of await entries<string, Kept>(it))
      if (expiresAt <= Date.now()) await del(name, it);
    return (await get<Kept>(key, it))?.value as T | undefined;
  });
}

export async function dropKept(key?: string): Promise<void> {
  await inStore((it) => (key ? del(key, it) : clear(it)));
}
