import { keepPreviousData, skipToken, useQuery, type UseQueryResult } from "@tanstack/react-query";

import { fetchIndex, type IndexParams } from "@/lib/indexer/client";

const REFRESH_MS = 20_000;
const RETRY_MS = 5_000;

/** A list from the indexer, at `/api/index/<path>`. Pass no path to wait. */
export function useIndex<T>(
  path: string | false | undefined,
  params: IndexParams = {},
  {
    keepPrevious = false,
    ask = fetchIndex,
  }: { keepPrevious?: boolean; ask?: typeof fetchIndex | undefined } = {},
): UseQueryResult<T> {
  return useQuery({
    queryKey: ["index", path, params],
    queryFn: path ? () => ask<T>(path, params) : skipToken,
    refetchInterval: ({ state }) => (state.error ? RETRY_MS : REFRESH_MS),
    ...(keepPrevious && { placeholderData: keepPreviousData }),
  });
}
