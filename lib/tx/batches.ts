import type { Call } from "@/lib/chain/call";

/** Splits a list into batches of at most `size`, for work that is too much for one transaction. */
export function inBatches<T>(items: readonly T[], size: number): T[][] {
  const count = Math.ceil(items.length / size);
  return Array.from({ length: count }, (_, index) => items.slice(index * size, (index + 1) * size));
}

/** Describes work on a list, so that the write path can part it if it is too much at once. */
export function describeListCall<T>(
  items: readonly T[],
  describe: (part: readonly T[]) => Call,
): Call {
  const slice = (start: number, end: number): Call =>
    describeListCall(items.slice(start, end), describe);
  return { ...describe(items), list: { length: items.length, slice } };
}

/** Parts a call into the fewest of at most `size` items, which are about equal. */
export function splitCall(call: Call, size: number): Call[] {
  const { list } = call;
  if (!list || list.length <= size) return [call];
  const count = Math.ceil(list.length / size);
  const edge = (index: number): number => Math.ceil((index * list.length) / count);
  return Array.from({ length: count }, (_, index) => list.slice(edge(index), edge(index + 1)));
}
