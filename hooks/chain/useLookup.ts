import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import type { PublicClient } from "viem";

import { retryAfterOutage } from "@/hooks/chain/queryClient";
import { useChainClient } from "@/hooks/config/useAppConfig";

/** A search that is too long to repeat on each block: it runs once each time its component mounts. */
export function useLookup<T extends object>(
  key: readonly unknown[],
  find: (client: PublicClient) => Promise<T>,
): UseQueryResult<T> {
  const client = useChainClient();
  return useQuery({
    queryKey: ["lookup", ...key],
    queryFn: () => find(client),
    staleTime: Infinity,
    gcTime: 0,
    refetchInterval: retryAfterOutage,
  });
}
