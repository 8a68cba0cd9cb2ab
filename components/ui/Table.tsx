import { clsx } from "clsx";
import type { Key, ReactNode } from "react";

export interface Column<Row> {
  header: string;
  cell: (row: Row) => ReactNode;
  /** Figures and buttons go on the right. */
  align?: "left" | "right";
  /** For a column of buttons, whose header is only read out. */
  hideHeader?: boolean;
}

interface TableProps<Row> {
  /** What it lists, for screen readers. */
  label: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  rowKey: (row: Row) => Key;
}

/** Put it in a `<Card flush>`. On a phone each row becomes a block of labelled lines. */
export function Table<Row>({ label, columns, rows, rowKey }: TableProps<Row>): ReactNode {
  const edge = "sm:px-3 sm:first:pl-6 sm:last:pr-6";
  return (
    <div className="relative overflow-x-auto">
      <table aria-label={label} className="w-full text-sm max-sm:block">
        <thead className="border-b text-[13px] text-muted max-sm:hidden">
          <tr>
            {columns.map(({ header, align, hideHeader }) => (
              <th
                key={header}
                scope="col"
                className={clsx(
                  edge,
                  "py-2.5 font-medium",
                  align === "right" ? "text-right" : "text-left",
                )}
              >
                <span className={clsx(hideHeader && "sr-only")}>{header}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody className="divide-y max-sm:block">
          {rows.map((row) => (
            <tr key={rowKey(row)} className="max-sm:block max-sm:space-y-2 max-sm:p-4">
              {columns.map(({ header, cell, align, hideHeader }, index) => {
                const isLabelled = index > 0 && !hideHeader;
                return (
                  <td
                    key={header}
                    data-label={isLabelled ? header : undefined}
                    className={clsx(
                      edge,
                      "max-sm:flex max-sm:items-baseline max-sm:justify-between max-sm:gap-4 sm:py-3",
                      isLabelled &&
                        "max-sm:text-right max-sm:before:shrink-0 max-sm:before:text-muted max-sm:before:content-[attr(data-label)]",
                      index === 0 && "font-medium",
                    )}
                  >
                    <div
                      className={clsx(
                        "min-w-0",
                        align === "right" && "sm:ml-auto sm:w-fit sm:text-right",
                      )}
                    >
                      {cell(row)}
                    </div>
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
