"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";

import { RoleOfRow } from "@/components/connections/ConnectionRows";
import { PersonCell } from "@/components/connections/PersonCell";
import { StatusBadge } from "@/components/connections/StatusBadge";
import { Amount } from "@/components/ui/Amount";
import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { QueryError } from "@/components/ui/QueryError";
import { type Column, Table } from "@/components/ui/Table";
import { useJobWords } from "@/hooks/access/useJobWords";
import { usePlaceZone } from "@/hooks/access/usePlaceZone";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { useGuestDetails } from "@/hooks/door/useGuestDetails";
import type { ConnectionRow } from "@/lib/access/rows";
import { stateOfRow } from "@/lib/connections/rowState";
import { describeEnding, describeNext } from "@/lib/connections/words";
import { detailsOf } from "@/lib/door/guests";
import type { AsJson } from "@/lib/indexer/page";
import { formatSpan } from "@/lib/sales/spans";
import { placeOf, unitsDuring } from "@/lib/sales/units";
import { capitalise } from "@/lib/text/format";

type Row = AsJson<ConnectionRow>;

interface MemberTableProps {
  accessId: bigint;
  rows: Row[];
  onOpen: (account: Address, number: number) => void;
}

export function MemberTable({ accessId, rows, onOpen }: MemberTableProps): ReactNode {
  const words = useJobWords();
  const details = useGuestDetails(
    accessId,
    rows.map(({ account }) => account),
  );
  const knownOf = (row: Row): ReturnType<typeof detailsOf> | undefined =>
    details.data && detailsOf(details.data, row, rows);
  const came: Column<Row> = {
    header: "Came",
    cell: (row) => row.options?.date && `${knownOf(row)?.entries.length} of ${row.quantity}`,
  };
  const columns: Column<Row>[] = [
    {
      header: capitalise(words.buyer),
      cell: (row) => <PersonCell account={row.account} {...knownOf(row)} />,
    },
    { header: capitalise(words.offer), cell: (row) => <RoleOfRow row={row} /> },
    { header: "Status", cell: (row) => <Standing row={row} /> },
    ...(details.data && rows.some(({ options }) => options?.date) ? [came] : []),
    {
      header: "Paid",
      align: "right",
      cell: ({ paid, held, currency }) => (
        <>
          {BigInt(paid) > 0n ? (
            <Amount value={BigInt(paid)} currency={currency} maxDecimals={8} />
          ) : (
            "Nothing"
          )}
          {BigInt(held) > 0n && (
            <span className="block text-[13px] text-muted">
              <Amount value={BigInt(held)} currency={currency} maxDecimals={8} /> held
            </span>
          )}
        </>
      ),
    },
    {
      header: capitalise(words.purchase),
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
      {details.error && <QueryError error={details.error} onRetry={details.refetch} />}
      <Table label="Members" columns={columns} rows={rows} rowKey={({ id }) => id} />
    </Card>
  );
}

/** The status, with why it ended or what comes next. */
function Standing({ row }: { row: Row }): ReactNode {
  const now = useChainTime();
  const timeZone = usePlaceZone();
  const words = useJobWords();
  if (now === undefined) return null;

  const state = stateOfRow(row, now);
  const isDated = state.isLive || state.name === "finished";
  const place = row.options?.stay && isDated && placeOf(row.options.stay, timeZone);
  const isMyMove = state.waitingOn.includes("holder");
  const date =
    place && !isMyMove
      ? formatSpan(place, unitsDuring(place, Number(row.start), Number(row.end)))
      : describeNext(state, now);
  const notes = [
    describeEnding(state, words),
    date && (isMyMove ? `Your move, ${date}.` : `${capitalise(date)}.`),
  ];
  return (
    <span className="flex flex-wrap items-center gap-x-2.5 gap-y-1 max-sm:justify-end">
      <StatusBadge state={state} />
      <span className="text-[13px] text-muted empty:hidden">{notes.filter(Boolean).join(" ")}</span>
    </span>
  );
}
