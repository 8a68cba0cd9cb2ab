"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";

import { JobGuard } from "@/components/jobs/JobGuard";
import { Consent } from "@/components/signin/Consent";
import { PageMessage } from "@/components/ui/PageMessage";
import { QueryState } from "@/components/ui/QueryState";
import { useSession } from "@/hooks/session/useSession";
import { askGate, hasStatus } from "@/lib/http/api";

/** Where an app sends someone to show that they are a member. */
export function AppSignInPage({ uid }: { uid: string }): ReactNode {
  const path = `signin/${uid}/request` as const;
  // Signing in drops every "gate" read, and the page must not go blank meanwhile.
  const query = useQuery({
    queryKey: [path, useSession().data?.account],
    queryFn: () => askGate(path),
    placeholderData: keepPreviousData,
    staleTime: 0,
    gcTime: 0,
    retry: false,
  });
  if (hasStatus(query.error, 400, 404))
    return <PageMessage title="You are not signed in">{query.error?.message}</PageMessage>;
  return (
    <div className="mx-auto max-w-md">
      <QueryState query={query}>
        {(request) => (
          <JobGuard accessId={BigInt(request.accessId)}>
            {(access) => <Consent {...{ uid, access, request }} onSignIn={query.refetch} />}
          </JobGuard>
        )}
      </QueryState>
    </div>
  );
}
