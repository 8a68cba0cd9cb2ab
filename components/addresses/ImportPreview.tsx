"use client";

import { useState, type ReactNode } from "react";

import { countAddresses } from "@/components/addresses/countAddresses";
import { Button } from "@/components/ui/Button";
import { Notice } from "@/components/ui/Notice";
import { Pager } from "@/components/ui/Pager";
import { Select } from "@/components/ui/Select";
import type { ColumnChoice } from "@/lib/addresses/layout";
import type { AddressReading, RefusedRow } from "@/lib/addresses/parseAddresses";
import { downloadCsv } from "@/lib/csv/downloadCsv";
import { formatCount } from "@/lib/text/format";

interface ImportPreviewProps {
  reading: AddressReading;
  onColumnChange: (column: ColumnChoice) => void;
}

const SHOWN = 5;

/** What was read: the first addresses, what was taken for a header, and every refused row. */
export function ImportPreview({ reading, onColumnChange }: ImportPreviewProps): ReactNode {
  const { addresses, refused, headingRows, columns, column, warnings } = reading;
  const isTable =
    columns.length > 1 &&
    (headingRows.length > 0 || column !== "all" || addresses.length > columns.length);
  return (
    <div className="space-y-4 text-sm">
      {isTable && (
        <Select<ColumnChoice>
          label="Column"
          hint="More than one column holds addresses."
          options={[
            ...columns.map(({ index, title }) => ({ value: index, label: title })),
            { value: "all", label: "All columns" },
          ]}
          value={column}
          onChange={onColumnChange}
        />
      )}
      <div className="space-y-2 rounded-lg bg-subtle p-3.5">
        <p role="status" className="font-medium">
          {addresses.length > 0 ? `${countAddresses(addresses.length)} found` : "No address found"}
        </p>
        {addresses.length > 0 && (
          <ul
            aria-label="Addresses found"
            className="space-y-1 font-mono text-xs break-all text-muted"
          >
            {addresses.slice(0, SHOWN).map((address) => (
              <li key={address}>{address}</li>
            ))}
          </ul>
        )}
        <p className="text-[13px] text-muted empty:hidden">
          {addresses.length > SHOWN &&
            `And ${formatCount(addresses.length - SHOWN, "more", "more")}. `}
          {!isTable &&
            headingRows.length > 0 &&
            addresses.length > 0 &&
            `Read from “${columns[0]?.title}”. `}
          {headingRows.length > 0 &&
            `Skipped as a heading: ${headingRows.length > 1 ? "rows" : "row"} ${headingRows.join(", ")}.`}
        </p>
      </div>
      {warnings.map((warning) => (
        <Notice key={warning} tone="warn">
          {warning}
        </Notice>
      ))}
      {refused.length > 0 && <RefusedRows rows={refused} />}
    </div>
  );
}

export function RefusedRows({ rows }: { rows: readonly RefusedRow[] }): ReactNode {
  const [page, setPage] = useState(0);
  const download = (): Promise<void> =>
    downloadCsv(
      "refused rows",
      ["row", "value", "reason"],
      rows.map(({ row, value, reason }) => [row, value, reason]),
    );

  return (
    <div className="space-y-3 rounded-lg bg-warn-soft p-3.5">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <p className="font-medium">{formatCount(rows.length, "row")} left out</p>
        {rows.length > SHOWN && (
          <Button variant="secondary" size="sm" onClick={download}>
            Download them
          </Button>
        )}
      </div>
      <ul aria-label="Rows left out" className="space-y-2.5">
        {rows.slice(page * SHOWN, (page + 1) * SHOWN).map(({ row, value, reason }, index) => (
          <li key={index} className="flex gap-3">
            <span className="min-w-12 shrink-0 font-medium">Row {row}</span>
            <span className="min-w-0">
              {reason}
              <bdi className="block font-mono text-xs break-all">{value}</bdi>
            </span>
          </li>
        ))}
      </ul>
      <Pager page={page} pageSize={SHOWN} total={rows.length} onChange={setPage} />
    </div>
  );
}
