"use client";

import type { ReactNode } from "react";

import type { TabProps } from "@/components/access/tab";
import { writeId } from "@/components/connections/types";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { approveRequests, dropRequest, type JoinRequest } from "@/lib/access/requests";
import type { Access } from "@/lib/access/types";

/** A request for a retired role can only be declined. */
export function isApprovable({ roles }: Access, request: JoinRequest): boolean {
  return roles.some(({ id, isRetired }) => id === request.role && !isRetired);
}

interface RequestActionsProps extends TabProps {
  request: JoinRequest;
  canApprove: boolean;
}

export function RequestActions({ access, request, canApprove }: RequestActionsProps): ReactNode {
  const ref = useAccessRef(access.id);
  const target = { ...ref, account: request.account };
  return (
    <div className="flex gap-2">
      {canApprove && isApprovable(access, request) && (
        <WriteButton
          compact
          id={writeId("approve-request", target)}
          label="Approve"
          doneMessage="The request is approved"
          size="sm"
          call={approveRequests({ ...ref, requests: [request] })}
        />
      )}
      <WriteButton
        compact
        id={writeId("decline", target)}
        label="Decline"
        doneMessage="The request is declined"
        variant="secondary"
        size="sm"
        call={dropRequest(target)}
      />
    </div>
  );
}
