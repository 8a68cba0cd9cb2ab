"use client";

import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";

import { QueryError } from "@/components/ui/QueryError";
import { Loading } from "@/components/ui/Skeleton";
import { hasStatus } from "@/lib/http/api";

interface GateStateProps<T> {
  query: UseQueryResult<T>;
  /** Shown when the server says that this is not for the account. */
  refused?: ReactNode;
  children: (data: T) => ReactNode;
}

/** `QueryState` for the gate: a refusal takes away what was shown, and an outage leaves it. */
export function GateState<T>({ query, refused, children }: GateStateProps<T>): ReactNode {
  const { data, error, refetch } = query;
  if (refused && hasStatus(error, 403)) return <>{refused}</>;
  if (data !== undefined && !hasStatus(error, 403, 404)) return <>{children(data)}</>;
  return error ? <QueryError error={error} onRetry={refetch} /> : <Loading rows={1} />;
}
