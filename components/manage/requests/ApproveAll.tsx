"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { isApprovable } from "@/components/manage/requests/RequestActions";
import { Detail, Details } from "@/components/ui/Details";
import { QueryState } from "@/components/ui/QueryState";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useLookup } from "@/hooks/chain/useLookup";
import { partName } from "@/lib/access/names";
import { approveRequests, type JoinRequest } from "@/lib/access/requests";
import { fetchAllRows } from "@/lib/indexer/client";
import { formatCount } from "@/lib/text/format";

/** Approves the requests that wait as it opens, on every page of the list, and none that come later. */
export function ApproveAll({ access, onDone }: TabProps & { onDone: () => void }): ReactNode {
  const ref = useAccessRef(access.id);
  const query = useLookup(["unanswered", access.id], () =>
    fetchAllRows<JoinRequest>(`accesses/${access.id}/connections`, { filter: "unanswered" }),
  );
  return (
    <QueryState query={query}>
      {(waiting) => {
        const requests = waiting.filter((request) => isApprovable(access, request));
        const calls = approveRequests({ ...ref, requests });
        return (
          <>
            <Details>
              {access.roles.map(({ id, name, isRetired }) => {
                const { length } = waiting.filter(({ role }) => role === id);
                return (
                  length > 0 && (
                    <Detail
                      key={id}
                      label={partName(name)}
                      hint={isRetired && "Retired, so left out."}
                    >
                      {formatCount(length, "request")}
                    </Detail>
                  )
                );
              })}
            </Details>
            {calls.length > 1 && (
              <p className="text-sm text-muted">
                This takes {formatCount(calls.length, "transaction")} or more, each confirmed in
                your wallet.
              </p>
            )}
            <WriteButton
              id={`approve-all-${access.id}`}
              label={`Approve ${formatCount(requests.length, "request")}`}
              doneMessage="The requests are approved"
              fullWidth
              call={calls}
              disabledReason={calls.length === 0 && "There is none to approve."}
              onSuccess={onDone}
            />
          </>
        );
      }}
    </QueryState>
  );
}
