"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import type { Address } from "viem";

import { AddressLabel } from "@/components/ui/AddressLabel";
import { Amount } from "@/components/ui/Amount";
import { IndexList } from "@/components/ui/IndexList";
import { Time } from "@/components/ui/Time";
import { useJobWords } from "@/hooks/access/useJobWords";
import { connectionTitle, receiptPath } from "@/lib/access/names";
import type { ActivityKind, ActivityRow } from "@/lib/access/rows";
import type { JobWords } from "@/lib/access/words";
import type { AsJson } from "@/lib/indexer/page";
import { capitalise } from "@/lib/text/format";

export const activityTitles = ({
  seller,
  buyer,
  place,
  history,
}: JobWords): Record<ActivityKind, string> => ({
  requested: "Asked to join",
  cancelled: "Request withdrawn",
  declined: "Request declined",
  ...history,
  topUp: "Topped up",
  renew: "Renewed",

  remove: `Removed by the ${seller}`,
  handedOn: `${capitalise(place)}s handed on`,
  received: `${capitalise(place)}s received`,
  settle: "Released",
  earlierSettled: "Earlier terms paid out",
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
  claimForMember: `Claim granted to the ${buyer}`,
  claimForHolder: `Claim granted to the ${seller}`,
  custom: "Custom move",
  feeAdded: "Fee paid on top",
  feesHeld: "Fees paid on top, and held",
  feeDeducted: "Fee deducted",
  agentPaid: "Commission or arbiter's fee",
  holderRefunded: `Refunded by the ${seller}`,
  coverPaid: "Paid from the operator's cover",
  earningsAdded: "Added to earnings",
  earningsWithdrawn: "Earnings withdrawn",
});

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
  const words = useJobWords();
  const onlyCloses = kind === "settle" && BigInt(row.earned) + BigInt(row.returned) === 0n;
  const sums: [string, ReactNode][] = [
    [row.paid, "paid in"],
    [row.earned, `to the ${words.seller}`],
    [row.returned, `to the ${words.buyer}`],
    [
      row.amount,
      recipient ? (
        <>
          to <AddressLabel address={recipient} copy={false} />
        </>
      ) : kind === "feesHeld" ? (
        "with the price"
      ) : (
        `for the ${words.buyer}`
      ),
    ],
  ];
  return (
    <li className="flex flex-wrap justify-between gap-x-6 gap-y-1 py-3 first:pt-0 last:pb-0">
      <div className="min-w-0">
        <p className="font-medium">{onlyCloses ? "Closed" : activityTitles(words)[kind]}</p>
        <p className="text-[13px] text-muted">
          {showsMember && account && (
            <>
              <AddressLabel address={account} copy={false} /> ·{" "}
              {row.number ? `${connectionTitle(row.number, words)} · ` : null}
            </>
          )}
          <Time value={BigInt(row.time)} />
          {account && kind !== "coverPaid" && BigInt(row.paid) + BigInt(row.returned) > 0n && (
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
