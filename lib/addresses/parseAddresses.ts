import type { Address } from "viem";

import { isEnsName, isMeantAsAddress, readCell, type Names, type Row } from "@/lib/addresses/cell";
import { isPrefixOf, splitChainPrefix } from "@/lib/addresses/chainPrefix";
import {
  findLayout,
  type AddressColumn,
  type ColumnChoice,
  type Layout,
} from "@/lib/addresses/layout";
import { checkImportRows } from "@/lib/addresses/limits";
import { splitRows } from "@/lib/addresses/splitRows";
import { subjectOf } from "@/lib/addresses/titles";
import { formatCount } from "@/lib/text/format";
import { cleanText } from "@/lib/text/userText";

export interface RefusedRow {
  /** From 1, as a spreadsheet numbers it. In JSON, the number of the entry. */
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
  /** Sentences about addresses that were read, and yet may not be the ones meant. */
  warnings: string[];
  /** The ENS names in the column that was read, each once. */
  names: string[];
}

export interface ReadingOptions {
  /** By default, the column that is likeliest to hold people. */
  column?: ColumnChoice;
  /** Where the addresses will be used. Those that are marked for another chain get a warning. */
  chain?: { id: number; name: string };
}

const SHIFTED =
  "This row has more cells than the header, so its columns may have shifted. Look for a stray separator or quotation mark.";

/** Every row that isn't empty ends up as an address, a refusal or a heading. */
export function parseAddresses(
  text: string,
  options: ReadingOptions = {},
  found?: Names,
): AddressReading {
  const layout = findLayout(splitRows(text));
  const { headings, body, columns, likeliest } = layout;
  const { column = likeliest, chain } = options;
  const shifted = column === "all" ? undefined : findShiftedRows(layout);
  const cells = body.flatMap((row) => pickCells(row, column).map((cell) => ({ row, cell })));
  checkImportRows(cells.length);

  const firstRows = new Map<Address, number>();
  const refused: RefusedRow[] = [];
  const accepted: string[] = [];
  for (const { row, cell } of cells) {
    const read = shifted?.has(row) ? { reason: SHIFTED } : readCell(cell, found);
    if ("address" in read && !firstRows.has(read.address)) {
      firstRows.set(read.address, row.number);
      accepted.push(cell);
      continue;
    }
    const reason =
      "reason" in read ? read.reason : `A duplicate of row ${firstRows.get(read.address)}.`;
    const value = cleanText(cell || row.cells.filter(Boolean).join(", "), 80) ?? "";
    refused.push({ row: row.number, value, reason });
  }
  const headingRows = headings.map((row) => row.number);
  const warnings = [
    ...warnOfContracts(layout, column),
    ...warnOfChains(accepted, chain),
    ...warnOfNames(accepted),
  ];
  const names = [...new Set(cells.map(({ cell }) => cell).filter(isEnsName))];
  return {
    addresses: [...firstRows.keys()],
    refused,
    headingRows,
    columns,
    column,
    warnings,
    names,
  };
}

/** Rows with more cells than the header, where one column's address could pass for another's. */
function findShiftedRows({ titles, body, columns }: Layout): Set<Row> {
  if (titles.length === 0 || columns.length < 2) return new Set();
  const wide = body.filter(({ cells }) => cells.length > titles.length);
  // Some programs end every row but the header with a separator.
  const isPadded = ({ cells }: Row): boolean =>
    cells.length === wide[0]?.cells.length && !cells.slice(titles.length).some(Boolean);
  return new Set(wide.length === body.length && wide.every(isPadded) ? [] : wide);
}

function warnOfContracts({ columns }: Layout, column: ColumnChoice): string[] {
  return columns
    .filter(({ index }) => column === "all" || column === index)
    .filter(({ title }) => subjectOf(title) === "contracts")
    .map(({ title }) => `By its title, “${title}” holds contracts and not people.`);
}

function warnOfChains(cells: string[], chain: ReadingOptions["chain"]): string[] {
  if (!chain) return [];
  const prefixes = new Set(cells.flatMap((cell) => splitChainPrefix(cell).prefix ?? []));
  const foreign = [...prefixes].filter((prefix) => !isPrefixOf(chain.id, prefix));
  if (foreign.length === 0) return [];
  const marks = foreign.slice(0, 3).map((prefix) => `“${prefix}:”`);
  return [
    `Addresses here are marked ${marks.join(", ")}, which is for another network than ${chain.name}. An ordinary wallet has the same address on both, but a Safe may not.`,
  ];
}

function warnOfNames(cells: string[]): string[] {
  const count = cells.filter(isEnsName).length;
  if (count === 0) return [];
  return [
    `${formatCount(count, "name")} ${count === 1 ? "was" : "were"} looked up in ENS. The address is what counts, even if a name later leads elsewhere.`,
  ];
}

function pickCells({ cells }: Row, column: ColumnChoice): string[] {
  if (column !== "all") return [cells[column] ?? ""];
  const meant = cells.filter(isMeantAsAddress);
  return meant.length > 0 ? meant : [""];
}
