// Whom this device has let in since its list was made. They name no person, and outlast a sign-out
// until the server has them.
import { browserStorage } from "@/lib/browser/storage";
import { createStore } from "@/lib/browser/store";
import type { LateEntry } from "@/lib/door/schemas";
import type { Seat } from "@/lib/guard/holdings";

export interface OwnEntry extends LateEntry {
  /** When the server had it, in this device's milliseconds. */
  sentAt?: number;
}

export class OwnEntries {
  readonly #key: string;
  /** For a browser that stores nothing. */
  readonly #latest = createStore("[]");

  constructor(key: string) {
    this.#key = key;
  }

  subscribe = this.#latest.subscribe;

  /** All tabs of a browser share them. */
  list(): OwnEntry[] {
    return JSON.parse(browserStorage.get(this.#key) ?? this.#latest.get());
  }

  listUnsent(): OwnEntry[] {
    return this.list().filter(({ sentAt }) => !sentAt);
  }

  find(seat: Seat): OwnEntry | undefined {
    return this.list().find((entry) => isOf(entry, seat));
  }

  add(entry: OwnEntry): void {
    this.#save([...this.list(), entry]);
  }

  remove(seat: Seat): void {
    this.#save(this.list().filter((entry) => !isOf(entry, seat)));
  }

  markSent(sent: readonly OwnEntry[]): void {
    const scans = new Set(sent.map(({ scan }) => scan));
    this.#save(
      this.list().map((entry) =>
        scans.has(entry.scan) ? { ...entry, sentAt: Date.now() } : entry,
      ),
    );
  }

  /** A list that was asked for at this time has all that was sent before it. */
  forgetBefore(time: number): void {
    this.#save(this.list().filter(({ sentAt = time }) => sentAt >= time));
  }

  #save(entries: OwnEntry[]): void {
    const text = JSON.stringify(entries);
    browserStorage.set(this.#key, text);
    this.#latest.set(text);
  }
}

function isOf({ ticket }: OwnEntry, { serial, seat }: Seat): boolean {
  return ticket?.serial === serial && ticket.seat === seat;
}
