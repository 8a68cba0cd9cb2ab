import { QueryClient, type Query } from "@tanstack/react-query";
import { hashFn } from "wagmi/query";

import { isOutage } from "@/lib/chain/rpcFailure";

/** The indexer trails the chain, so lists are asked for again a few times after a change. */
const INDEX_DELAYS_MS = [500, 1_500, 3_000, 6_000, 12_000];

const OUTAGE_RETRY_MS = 5_000;

const indexTimers = new WeakMap<QueryClient, ReturnType<typeof setTimeout>[]>();

export function createQueryClient(): QueryClient {
  return new QueryClient({
    defaultOptions: {
      queries: {
        queryKeyHashFn: hashFn,
        // Being offline must show as an outage, not as endless loading.
        networkMode: "always",
        // The transport retries already, and `retryAfterOutage` takes over from it.
        retry: false,
        staleTime: 2_000,
      },
    },
  });
}

/** A `refetchInterval` that asks again while the network is failing a read, new block or not. */
export function retryAfterOutage({ state }: { state: { error: Error | null } }): number | false {
  return isOutage(state.error) && OUTAGE_RETRY_MS;
}

/** Repeats the reads on screen that were answered before a moment: the oldest first, up to `limit`. */
export function refreshReads(queryClient: QueryClient, before: number, limit: number): void {
  const answeredAt = ({ state }: Query): number =>
    Math.max(state.dataUpdatedAt, state.errorUpdatedAt);
  const due = queryClient
    .getQueryCache()
    .findAll({ queryKey: ["chain"], type: "active" })
    .filter((query) => answeredAt(query) < before)
    .sort((a, b) => answeredAt(a) - answeredAt(b))
    .slice(0, limit);
  const predicate = (query: Query): boolean => due.includes(query);
  void queryClient.refetchQueries({ predicate }, { cancelRefetch: false });
}

export function refreshLists(queryClient: QueryClient): void {
  indexTimers.get(queryClient)?.forEach(clearTimeout);
  const refresh = (): Promise<void> =>
    queryClient.invalidateQueries({ queryKey: ["index"] }, { cancelRefetch: false });
  indexTimers.set(
    queryClient,
    INDEX_DELAYS_MS.map((delay) => setTimeout(refresh, delay)),
  );
}

/** Reads again all that is on screen. It resolves once the chain's figures are fresh. */
export async function refreshAll(queryClient: QueryClient): Promise<void> {
  refreshLists(queryClient);
  await Promise.all([
    queryClient.invalidateQueries({ queryKey: ["head"] }),
    queryClient.invalidateQueries({ queryKey: ["chain"] }),
  ]);
}
