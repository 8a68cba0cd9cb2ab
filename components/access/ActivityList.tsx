"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import type { Address } from "viem";

import { AddressLabel } from "@/components/ui/AddressLabel";
import { Amount } from "@/components/ui/Amount";
import { IndexList } from "@/components/ui/IndexList";
import { Time } from "@/components/ui/Time";
import { connectionTitle, receiptPath } from "@/lib/access/names";
import type { ActivityKind, ActivityRow } from "@/lib/access/rows";
import type { AsJson } from "@/lib/indexer/page";

export const ACTIVITY_TITLES: Record<ActivityKind, string> = {
  requested: "Asked to join",
  cancelled: "Request withdrawn",
  declined: "Request declined",
  join: "Joined",
  topUp: "Topped up",
  renew: "Renewed",
  leave: "Left",
  remove: "Removed by the holder",
  handedOn: "Seats handed on",
  received: "Seats received",
  settle: "Settled",
  earlierSettled: "Earlier terms settled",
  giveUp: "Held money given up",
  fund: "Stage funded",
  deliver: "Stage delivered",
  approve: "Approved",
  dispute: "Dispute opened",
  offer: "Split offered",
  accept: "Split accepted",
  rule: "The arbiter ruled",
  release: "Released by the operator",
  refund: "Refunded by the operator",
  claimForMember: "Claim granted to the member",
  claimForHolder: "Claim granted to the holder",
  custom: "Custom move",
  feeAdded: "Fee paid on top",
  feesHeld: "Fees paid on top, and held",
  feeDeducted: "Fee deducted",
  agentPaid: "Commission or arbiter's fee",
  holderRefunded: "Refunded by the holder",
  coverPaid: "Paid from the operator's cover",
  earningsAdded: "Added to earnings",
  earningsWithdrawn: "Earnings withdrawn",
};

/** The history of an access, or of one connection to it, newest first. */
export function ActivityList({
  accessId,
  account,
  number,
}: {
  accessId: bigint;
  account?: Address;
  number?: number;
}): ReactNode {
  return (
    <IndexList<AsJson<ActivityRow>>
      key={[account, number].join()}
      path={`accesses/${accessId}/activity`}
      params={{ account, number }}
      pageSize={8}
      empty={<p className="text-sm text-muted">Nothing has been recorded yet.</p>}
    >
      {(rows) => (
        <ol aria-label="History" className="divide-y text-sm">
          {rows.map((row) => (
            <ActivityEntry key={row.id} row={row} showsMember={!account} />
          ))}
        </ol>
      )}
    </IndexList>
  );
}

export function ActivityEntry({
  row,
  showsMember,
}: {
  row: AsJson<ActivityRow>;
  showsMember: boolean;
}): ReactNode {
  const { kind, account, currency, recipient } = row;
  const sums: [string, ReactNode][] = [
    [row.paid, "paid in"],
    [row.earned, "to the holder"],
    [row.returned, "to the member"],
    [
      row.amount,
      recipient ? (
        <>
          to <AddressLabel address={recipient} copy={false} />
        </>
      ) : kind === "feesHeld" ? (
        "with the price"
      ) : (
        "for the member"
      ),
    ],
  ];
  return (
    <li className="flex flex-wrap justify-between gap-x-6 gap-y-1 py-3 first:pt-0 last:pb-0">
      <div className="min-w-0">
        <p className="font-medium">{ACTIVITY_TITLES[kind]}</p>
        <p className="text-[13px] text-muted">
          {showsMember && account && (
            <>
              <AddressLabel address={account} copy={false} /> ·{" "}
              {row.number ? `${connectionTitle(row.number)} · ` : null}
            </>
          )}
          <Time value={BigInt(row.time)} />
          {account && BigInt(row.paid) > 0n && (
            <>
              {" · "}
              <Link className="link" href={receiptPath({ ...row, account })} prefetch={false}>
                Receipt
              </Link>
            </>
          )}
        </p>
      </div>
      <div className="ml-auto min-w-0 text-right">
        {sums.map(
          ([sum, where], index) =>
            currency &&
            BigInt(sum) > 0n && (
              <p key={index}>
                <Amount value={BigInt(sum)} currency={currency} maxDecimals={8} />{" "}
                <span className="text-muted">{where}</span>
              </p>
            ),
        )}
      </div>
    </li>
  );
}
