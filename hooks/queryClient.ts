import { QueryClient } from "@tanstack/react-query";
import { hashFn } from "wagmi/query";

/** The indexer trails the chain, so lists are asked for again a few times after a change. */
const INDEX_DELAYS_MS = [500, 1_500, 3_000, 6_000, 12_000];

const indexTimers = new WeakMap<QueryClient, ReturnType<typeof setTimeout>[]>();

export function createQueryClient(): QueryClient {
  return new QueryClient({
    defaultOptions: {
      queries: {
        queryKeyHashFn: hashFn,
        // Being offline must show as an outage, not as endless loading.
        networkMode: "always",
        // The transport retries already, and the block watcher refetches after an outage.
        retry: false,
        staleTime: 2_000,
      },
    },
  });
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
