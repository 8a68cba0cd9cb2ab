import { keepPreviousData, skipToken, useQuery, type UseQueryResult } from "@tanstack/react-query";
import type { PublicClient } from "viem";

import { retryAfterOutage } from "@/hooks/chain/queryClient";
import { useChainClient } from "@/hooks/config/useAppConfig";

export interface ChainReadOptions {
  /** For what never changes, such as pinned terms: read once, not on each block. */
  isConstant?: boolean;
  /** Keeps the last answer on screen while one for a new key loads, as when paging. */
  keepPrevious?: boolean;
}

type Skip = false | null | undefined;

/**
 * Reads the chain with a plain viem function, again after each write and on new blocks. The key
 * names the read and all that it depends on, bigints included. Pass no function to wait.
 */
export function useChainRead<T>(
  key: readonly unknown[],
  read: ((client: PublicClient) => Promise<T>) | Skip,
  { isConstant = false, keepPrevious = false }: ChainReadOptions = {},
): UseQueryResult<T> {
  const client = useChainClient();
  return useQuery({
    queryKey: [isConstant ? "constant" : "chain", ...key],
    // Boxed, because a read may rightly answer undefined and a query may not.
    queryFn: read ? async () => ({ value: await read(client) }) : skipToken,
    select: unbox,
    refetchInterval: retryAfterOutage,
    ...(isConstant && { staleTime: Infinity }),
    ...(keepPrevious && { placeholderData: keepPreviousData }),
  });
}

function unbox<T>({ value }: { value: T }): T {
  return value;
}
