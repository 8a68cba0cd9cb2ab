"use client";

import type { ReactNode } from "react";

import { LinkRow, RowList } from "@/components/access/LinkRow";
import { StatusBadge } from "@/components/connections/StatusBadge";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { RoundedAmount } from "@/components/ui/RoundedAmount";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { useWallet } from "@/hooks/chain/useWallet";
import { accessTitle, connectionPath, connectionTitle, partName } from "@/lib/access/names";
import type { ConnectionRow } from "@/lib/access/rows";
import { sameAddress } from "@/lib/chain/address";
import type { AsJson } from "@/lib/indexer/page";
import { formatCount, formatRelative } from "@/lib/text/format";
import { FOREVER } from "@/lib/trust/types";

type Row = AsJson<ConnectionRow>;

export function statusOf(row: Row, now: bigint): Parameters<typeof StatusBadge>[0]["status"] {
  if (row.phase === "disputed") return "disputed";
  if (row.status === "requested" && row.isInvited) return "approved";
  if (row.status !== "open") return row.status;
  if (now >= BigInt(row.end)) return "expired";
  return now < BigInt(row.start) ? "booked" : "open";
}

export function nextDate(row: Row, now: bigint): string | undefined {
  const [start, end, opensAt] = [BigInt(row.start), BigInt(row.end), BigInt(row.opensAt)];
  const isOpen = row.status === "open";
  if (isOpen && now < start) return `starts ${formatRelative(start, now)}`;
  if (row.deadline && now >= opensAt)
    return `deadline ${formatRelative(BigInt(row.deadline), now)}`;
  return isOpen && now < end && end !== FOREVER ? `ends ${formatRelative(end, now)}` : undefined;
}

/** What tells a row from its account's other ones, to follow a name. */
function notesOn({ number, quantity, options }: Row): string {
  const notes = [
    quantity > 1 && formatCount(quantity, options?.date ? "ticket" : "seat"),
    number > 0 && connectionTitle(number),
  ];
  return notes.map((note) => (note ? ` · ${note}` : "")).join("");
}

export function RoleOfRow({ row }: { row: Row }): ReactNode {
  return (
    <span>
      {partName(row.roleName)}
      <span className="text-muted">{notesOn(row)}</span>
    </span>
  );
}

/** Connections from the indexer, across accesses. Each leads to its own page. */
export function ConnectionRows({ rows }: { rows: Row[] }): ReactNode {
  const now = useChainTime();
  const { account } = useWallet();
  return (
    <RowList>
      {rows.map((row) => {
        const isMine = sameAddress(row.account, account);
        const date = now && nextDate(row, now);
        return (
          <LinkRow
            key={`${row.accessId} ${row.account} ${row.number}`}
            href={
              isMine && row.number === 0
                ? `/access/${row.accessId}`
                : connectionPath(row.accessId, row)
            }
            title={accessTitle(row.accessId, row.accessName)}
            aside={now !== undefined && <StatusBadge status={statusOf(row, now)} />}
            detail={
              <>
                {isMine ? (
                  partName(row.roleName)
                ) : (
                  <AddressLabel address={row.account} copy={false} />
                )}
                {notesOn(row)}
                {BigInt(row.held) > 0n && (
                  <>
                    {" "}
                    · <RoundedAmount
                      value={BigInt(row.held)}
                      currency={row.currency}
                      isInLink
                    />{" "}
                    held
                  </>
                )}
                {date ? ` · ${date}` : null}
              </>
            }
          />
        );
      })}
    </RowList>
  );
}
