"use client";

import { type ReactNode, useState } from "react";
import type { Address } from "viem";

import type { TabProps } from "@/components/access/tab";
import { PersonCell } from "@/components/connections/PersonCell";
import { isApprovable, RequestActions } from "@/components/manage/requests/RequestActions";
import { Card } from "@/components/ui/Card";
import { type Column, Table } from "@/components/ui/Table";
import { Time } from "@/components/ui/Time";
import { WriteButton } from "@/components/write/WriteButton";
import { useAccessRef } from "@/hooks/access/useAccess";
import { useJobWords } from "@/hooks/access/useJobWords";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useGuestDetails } from "@/hooks/door/useGuestDetails";
import { partName } from "@/lib/access/names";
import { approveRequests, getRequestState } from "@/lib/access/requests";
import type { ConnectionRow } from "@/lib/access/rows";
import { detailsOf } from "@/lib/door/guests";
import type { AsJson } from "@/lib/indexer/page";
import { capitalise, formatCount } from "@/lib/text/format";

type Row = AsJson<ConnectionRow>;

interface RequestTableProps extends TabProps {
  label: string;
  rows: Row[];
  canApprove?: boolean;
}

export function RequestTable(props: RequestTableProps): ReactNode {
  const { buyer, offer } = useJobWords();
  const { access, label, rows, canApprove = false } = props;
  const ref = useAccessRef(access.id);
  const [ticked, setTicked] = useState<Address[]>([]);
  const requests = rows.filter((row) => ticked.includes(row.account) && isApprovable(access, row));

  const details = useGuestDetails(
    access.id,
    rows.map(({ account }) => account),
  ).data;
  const tickBox = (row: Row): ReactNode => (
    <input
      type="checkbox"
      aria-label={`Select ${row.account}`}
      className="size-4 shrink-0 accent-accent"
      disabled={!isApprovable(access, row)}
      checked={requests.includes(row)}
      onChange={({ target }) =>
        setTicked(
          target.checked ? [...ticked, row.account] : ticked.filter((one) => one !== row.account),
        )
      }
    />
  );
  const columns: Column<Row>[] = [
    {
      header: capitalise(buyer),
      cell: (row) => (
        <span className="flex items-center gap-3">
          {canApprove && rows.length > 1 && tickBox(row)}
          <PersonCell account={row.account} {...(details && detailsOf(details, row, rows))} />
        </span>
      ),
    },
    { header: capitalise(offer), cell: (row) => <AskedRole access={access} row={row} /> },
    { header: "Asked", cell: (row) => <Time value={BigInt(row.updatedAt)} format="relative" /> },
    {
      header: "Answer",
      hideHeader: true,
      align: "right",
      cell: (row) => <RequestActions access={access} request={row} canApprove={canApprove} />,
    },
  ];

  return (
    <>
      <Card flush>
        <Table label={label} columns={columns} rows={rows} rowKey={(row) => row.account} />
      </Card>
      {requests.length > 0 && (
        <WriteButton
          id={`approve-selected-${access.id}`}
          label={`Approve ${formatCount(requests.length, "request")}`}
          doneMessage="The requests are approved"
          call={approveRequests({ ...ref, requests })}
          onSuccess={() => setTicked([])}
        />
      )}
    </>
  );
}

function AskedRole({ access, row }: TabProps & { row: Row }): ReactNode {
  const target = { ...useAccessRef(access.id), account: row.account };
  const { data: state } = useChainRead(["requestState", access.id, row.account], (client) =>
    getRequestState(client, target),
  );
  const start = BigInt(row.start);

  let note: ReactNode;
  if (!isApprovable(access, row)) note = "It is no longer on offer.";
  else if (state === "void") note = "The terms have changed since. They must accept the new ones.";
  else if (start > BigInt(row.updatedAt))
    note = (
      <>
        From <Time value={start} />
      </>
    );
  return (
    <>
      {partName(row.roleName)}
      {note && <span className="block text-[13px] text-muted">{note}</span>}
    </>
  );
}
