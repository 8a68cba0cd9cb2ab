"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";

import { nextDate, RoleOfRow, statusOf } from "@/components/access/ConnectionRows";
import { ENDINGS, StatusBadge } from "@/components/access/StatusBadge";
import { AddressLabel } from "@/components/ui/AddressLabel";
import { Amount } from "@/components/ui/Amount";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { Table, type Column } from "@/components/ui/Table";
import { useChainTime } from "@/hooks/useChainTime";
import type { ConnectionRow } from "@/lib/access/rows";
import type { AsJson } from "@/lib/indexer/page";

type Row = AsJson<ConnectionRow>;

interface MemberTableProps {
  rows: Row[];
  onOpen: (account: Address, number: number) => void;
}

export function MemberTable({ rows, onOpen }: MemberTableProps): ReactNode {
  const columns: Column<Row>[] = [
    { header: "Member", cell: (row) => <AddressLabel address={row.account} /> },
    { header: "Role", cell: (row) => <RoleOfRow row={row} /> },
    { header: "Status", cell: (row) => <Standing row={row} /> },
    {
      header: "Paid in",
      align: "right",
      cell: ({ paid, held, currency }) => (
        <>
          <Amount value={BigInt(paid)} currency={currency} maxDecimals={8} />
          {BigInt(held) > 0n && (
            <span className="block text-[13px] text-muted">
              <Amount value={BigInt(held)} currency={currency} maxDecimals={8} /> in escrow
            </span>
          )}
        </>
      ),
    },
    {
      header: "Connection",
      hideHeader: true,
      align: "right",
      cell: ({ account, number }) => (
        <Button variant="secondary" size="sm" onClick={() => onOpen(account, number)}>
          Open
        </Button>
      ),
    },
  ];
  return (
    <Card flush>
      <Table
        label="Members"
        columns={columns}
        rows={rows}
        rowKey={(row) => `${row.account} ${row.number}`}
      />
    </Card>
  );
}

/** The status, with why it ended or what comes next. */
function Standing({ row }: { row: Row }): ReactNode {
  const now = useChainTime();
  if (now === undefined) return null;

  const date = nextDate(row, now);
  const isMyMove =
    row.waitsOnHolder && BigInt(row.opensAt) <= now && now < BigInt(row.deadline ?? 0);
  const notes = [
    row.status === "open" && BigInt(row.end) <= now
      ? "It has lapsed, and still takes a seat."
      : ENDINGS[row.status],
    date && (isMyMove ? `Your move, ${date}.` : `${date.charAt(0).toUpperCase()}${date.slice(1)}.`),
  ];
  return (
    <span className="flex flex-wrap items-center gap-x-2.5 gap-y-1 max-sm:justify-end">
      <StatusBadge status={statusOf(row, now)} />
      <span className="text-[13px] text-muted empty:hidden">{notes.filter(Boolean).join(" ")}</span>
    </span>
  );
}
