import { hasAddressShape, isMeantAsAddress } from "@/lib/addresses/cell";
import { MAX_HEADING_ROWS, type Row } from "@/lib/addresses/splitRows";
import { cleanText } from "@/lib/text/userText";

/** A column's index from 0, or every address wherever it stands. */
export type ColumnChoice = number | "all";

export interface AddressColumn {
  index: number;
  /** Its header, or "Column 2" if it has none. */
  title: string;
}

export interface Layout {
  headings: Row[];
  body: Row[];
  columns: AddressColumn[];
  likeliest: ColumnChoice;
}

const ADDRESS_TITLE = /addr|adres|wallet|account/i;
const MAX_COLUMNS = 50;

/** Tells the title and header from the rows of data, and finds the columns that hold addresses. */
export function findLayout(rows: Row[]): Layout {
  const indexes = findColumns(rows, hasAddressShape) ?? findColumns(rows, isMeantAsAddress) ?? [0];
  const headings = findHeadings(rows, indexes);
  const body = rows.slice(headings.length);
  const titles = headings.at(-1)?.cells ?? [];
  const columns = indexes.slice(0, MAX_COLUMNS).map((index) => ({
    index,
    title: cleanText(titles[index], 40) ?? `Column ${index + 1}`,
  }));

  const isLoose = indexes.length > 1 && !indexes.every((index) => titles[index]);
  if (isLoose) return { headings, body, columns, likeliest: "all" };
  const named = columns.find(({ title }) => ADDRESS_TITLE.test(title));
  return { headings, body, columns, likeliest: (named ?? columns[0])?.index ?? 0 };
}

function findColumns(rows: Row[], test: (cell: string) => boolean): number[] | undefined {
  const found = new Set<number>();
  for (const { cells } of rows) {
    cells.forEach((cell, index) => test(cell) && found.add(index));
  }
  return found.size > 0 ? [...found].sort((a, b) => a - b) : undefined;
}

/** The rows above the first address. Those under a header that says "address" are data, though. */
function findHeadings(rows: Row[], columns: number[]): Row[] {
  const first = rows.findIndex(({ cells }) => cells.some(isMeantAsAddress));
  const above = rows.slice(0, Math.min(first < 0 ? rows.length : first, MAX_HEADING_ROWS));
  const header = above.findLastIndex(({ cells }) =>
    columns.some((index) => ADDRESS_TITLE.test(cells[index] ?? "")),
  );
  if (header >= 0) return above.slice(0, header + 1);
  return first === above.length ? above : [];
}
