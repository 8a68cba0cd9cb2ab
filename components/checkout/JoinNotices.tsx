"use client";

import type { ReactNode } from "react";

import type { JoinProps } from "@/components/checkout/types";
import { Notice } from "@/components/ui/Notice";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useWallet } from "@/hooks/chain/useWallet";
import type { Entry } from "@/lib/access/entry";
import { dropRequest } from "@/lib/access/requests";
import type { Offer } from "@/lib/access/types";
import type { PlanChange } from "@/lib/sales/plans";
import { viewOf } from "@/lib/terms/views";
import { formatTime } from "@/lib/text/format";

/** Where a request or an invitation stands, and what else this join does. */
export function JoinNotices({
  access,
  holdings,
  leaving,
  offer,
  entry,
  change,
}: JoinProps & { offer: Offer; entry: Entry; change: PlanChange | undefined }): ReactNode {
  const ref = useAccessRef(access.id);
  const { account } = useWallet();
  const { status, role, hasCurrentTerms } = holdings[0] ?? {};
  const words = useJobWords();
  const { seller, place } = words;
  const isRequested = status === "requested" && role === offer.role;
  const isInvited = entry.eligibility?.isInvited;

  const drop = (label: string, doneMessage: string): ReactNode =>
    account && (
      <WriteButton
        id={`drop-${access.id}`}
        variant="secondary"
        size="sm"
        call={dropRequest({ ...ref, account })}
        {...{ label, doneMessage }}
      />
    );

  return (
    <>
      {isRequested && (
        <Notice
          tone={isInvited ? "good" : "info"}
          title={isInvited ? `The ${seller} has approved you` : "You have asked to join"}
          action={drop("Withdraw request", "Your request is withdrawn")}
        >
          {isInvited
            ? `Your ${place} is yours once you have checked out.`
            : "You pay nothing unless you are approved, and go on."}
          {!hasCurrentTerms && " The terms have changed since you asked: those shown here apply."}
        </Notice>
      )}
      {!isRequested && isInvited && (
        <Notice
          tone="good"
          title="You are invited"
          action={status !== "open" && drop("Decline", "You have declined")}
        />
      )}
      {status === "declined" && !isInvited && (
        <Notice tone="warn">The {seller} declined your last request.</Notice>
      )}
      {change?.startTime !== undefined && (
        <Notice title={`This plan starts on ${formatTime(change.startTime)}`}>
          You pay for its first period now. Until then you keep your plan, which no longer renews.
        </Notice>
      )}
      {change && change.startTime === undefined && (
        <Notice>The new plan starts now, for a whole period.</Notice>
      )}
      {leaving && !change && (
        <Notice title={`This ends your current ${words.offer}`}>
          {viewOf(leaving.terms, { words }).onLeaving(leaving.terms)}
        </Notice>
      )}
      {entry.vacate && !entry.obstacle && (
        <Notice>Every {place} is taken, but the time of one has run out. You get that one.</Notice>
      )}
    </>
  );
}
