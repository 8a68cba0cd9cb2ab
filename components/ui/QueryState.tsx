"use client";

import type { UseQueryResult } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";

import { QueryError } from "@/components/ui/QueryError";
import { Loading } from "@/components/ui/Skeleton";
import { isOutage } from "@/lib/chain/rpcFailure";

interface QueryStateProps<T> {
  query: UseQueryResult<T>;
  /** Shown in place of the children when there is nothing in the answer. */
  empty?: ReactNode;
  /** By default, an empty array, or an object whose `items` is one. */
  isEmpty?: (data: T) => boolean;
  loading?: ReactNode;
  children: (data: T) => ReactNode;
}

function hasNoItems(data: unknown): boolean {
  const items = Array.isArray(data) ? data : (data as { items?: unknown } | undefined)?.items;
  return data === undefined || data === null || (Array.isArray(items) && items.length === 0);
}

/** The loading, failed, empty and loaded states of `useChainRead` or `useIndex`. */
export function QueryState<T>(props: QueryStateProps<T>): ReactNode {
  const { query, empty, isEmpty = hasNoItems, loading = <Loading />, children } = props;

  // A query with no data forgets its error on each new try, which would make the notice flicker.
  const [lastError, setLastError] = useState(query.error);
  if (query.error && query.error !== lastError) setLastError(query.error);
  const error = query.error ?? (query.isPending && query.errorUpdateCount > 0 ? lastError : null);

  // Through an outage, what has loaded stays on screen under the banner, and so do forms in it.
  const isKept = query.dataUpdatedAt > 0 && isOutage(error);
  if (error && !isKept) return <QueryError error={error} onRetry={query.refetch} />;
  if (query.isPending) return <>{loading}</>;

  const data = query.data as T;
  return <>{empty && isEmpty(data) ? empty : children(data)}</>;
}
