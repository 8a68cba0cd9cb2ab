// Where a burst of requests waits, in this process and without a connection to the database.
import { shared } from "@/server/config/shared";
import { Refusal } from "@/server/http/refusal";

/** Of the pool's ten connections, the relayer's requests use this many. */
const DESKS = 3;
const MOST_WAITING = 1_000;
const RETRY_SECONDS = 5;

interface Line {
  free: number;
  /** Each starts one work, in order of arrival. */
  waiting: Set<() => void>;
}

const lines = shared("relayer.lines", () => new Map<string, Line>());

export function tooBusy(): Refusal {
  return new Refusal(
    429,
    `Many people are being served just now, so this was not sent. Try again in ${RETRY_SECONDS} s.`,
    { "retry-after": `${RETRY_SECONDS}` },
  );
}

/** Runs `work` once one of only a few places is free. */
export function atDesk<T>(work: () => Promise<T>): Promise<T> {
  return queueUp({ name: "desks", width: DESKS }, work);
}

/** Runs works of one name one after another. One that has not begun by `signal` is refused. */
export function inLine<T>(name: string, signal: AbortSignal, work: () => Promise<T>): Promise<T> {
  return queueUp({ name, width: 1, signal }, work);
}

async function queueUp<T>(
  { name, width, signal }: { name: string; width: number; signal?: AbortSignal },
  work: () => Promise<T>,
): Promise<T> {
  const line = lines.get(name) ?? { free: width, waiting: new Set() };
  if (signal?.aborted || (signal && line.waiting.size >= MOST_WAITING)) throw tooBusy();
  lines.set(name, line);
  if (line.free > 0) line.free--;
  else {
    await new Promise<void>((start, refuse) => {
      line.waiting.add(start);
      signal?.addEventListener("abort", () => line.waiting.delete(start) && refuse(tooBusy()));
    });
  }
  try {
    return await work();
  } finally {
    const [next] = line.waiting;
    if (next) {
      line.waiting.delete(next);
      next();
    } else if (++line.free === width) lines.delete(name);
  }
}
