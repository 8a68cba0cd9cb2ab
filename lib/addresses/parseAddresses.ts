import type { Address } from "viem";

import { isMeantAsAddress, readCell } from "@/lib/addresses/cell";
import { findLayout, type AddressColumn, type ColumnChoice } from "@/lib/addresses/layout";
import { checkImportRows } from "@/lib/addresses/limits";
import { splitRows, type Row } from "@/lib/addresses/splitRows";
import { cleanText } from "@/lib/text/userText";

export interface RefusedRow {
  /** From 1, as a spreadsheet numbers it. */
  row: number;
  value: string;
  reason: string;
}

export interface AddressReading {
  /** Checksummed, each once, in the order of the input. */
  addresses: Address[];
  refused: RefusedRow[];
  /** The rows that were taken for a title or a header. */
  headingRows: number[];
  /** Where there are several, show which was read and let the person choose another. */
  columns: AddressColumn[];
  column: ColumnChoice;
}

/** Every row that isn't empty ends up as an address, a refusal or a heading. */
export function parseAddresses(text: string, chosen?: ColumnChoice): AddressReading {
  const { headings, body, columns, likeliest } = findLayout(splitRows(text));
  const column = chosen ?? likeliest;
  const cells = body.flatMap((row) => pickCells(row, column).map((cell) => ({ row, cell })));
  checkImportRows(cells.length);

  const firstRows = new Map<Address, number>();
  const refused: RefusedRow[] = [];
  for (const { row, cell } of cells) {
    const read = readCell(cell);
    if ("address" in read && !firstRows.has(read.address)) {
      firstRows.set(read.address, row.number);
      continue;
    }
    const reason =
      "reason" in read ? read.reason : `A duplicate of row ${firstRows.get(read.address)}.`;
    const value = cleanText(cell || row.cells.filter(Boolean).join(", "), 80) ?? "";
    refused.push({ row: row.number, value, reason });
  }
  const headingRows = headings.map((row) => row.number);
  return { addresses: [...firstRows.keys()], refused, headingRows, columns, column };
}

function pickCells({ cells }: Row, column: ColumnChoice): string[] {
  if (column !== "all") return [cells[column] ?? ""];
  const meant = cells.filter(isMeantAsAddress);
  return meant.length > 0 ? meant : [""];
}
