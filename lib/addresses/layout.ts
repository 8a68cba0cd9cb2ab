import { hasAddressShape, isMeantAsAddress, type Row, type Sheet } from "@/lib/addresses/cell";
import { MAX_HEADING_ROWS } from "@/lib/addresses/splitRows";
import { isAddressLabel, subjectOf, SUBJECTS } from "@/lib/addresses/titles";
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
  /** One for each column of the sheet, or none if it has no header. */
  titles: string[];
  body: Row[];
  columns: AddressColumn[];
  likeliest: ColumnChoice;
}

const MAX_COLUMNS = 50;
/** An email address, a number or a date, which a header would not hold. */
const DATUM = /^[^\s@]+@[^\s@]+$|^\d[\d\s/.:,TZ-]*$/;

/** Tells the title and header from the rows of data, and finds the columns that hold addresses. */
export function findLayout({ rows, titles: given }: Sheet): Layout {
  const attempted = findColumns(rows, isMeantAsAddress);
  const shaped = findColumns(rows, hasAddressShape);
  const found = [shaped, attempted].find(({ length }) => length > 0) ?? [0];
  const headings = given ? [] : rows.slice(0, findHeader(rows, found) + 1);
  const titles = given ?? headings.at(-1)?.cells ?? [];
  const body = rows.slice(headings.length);

  // People who are all given by name, or mistyped, are still the ones meant.
  const named = attempted.filter((index) => subjectOf(titles[index] ?? "") === "people");
  const indexes = [...new Set([...found, ...named])].sort((a, b) => a - b).slice(0, MAX_COLUMNS);
  const columns = indexes.map((index) => ({
    index,
    title: cleanText(titles[index], 40) ?? `Column ${index + 1}`,
  }));
  return { headings, titles, body, columns, likeliest: chooseColumn(body, indexes, titles) };
}

function findColumns(rows: Row[], test: (cell: string) => boolean): number[] {
  const found = new Set<number>();
  for (const { cells } of rows) {
    cells.forEach((cell, index) => test(cell) && found.add(index));
  }
  return [...found];
}

/**
 * The header's index, or -1. In doubt it is the earlier row: a header that is listed as left out
 * does no harm, while a person who is taken for a header goes missing.
 */
function findHeader(rows: Row[], columns: number[]): number {
  const first = rows.findIndex(({ cells }) => cells.some(isMeantAsAddress));
  const above = rows.slice(0, Math.min(first < 0 ? rows.length : first, MAX_HEADING_ROWS));
  const has = ({ cells }: Row, test: (cell: string) => boolean): boolean =>
    columns.some((index) => test(cells[index] ?? ""));
  const labelled = above.findIndex((row) => has(row, isAddressLabel));
  const firstData = rows[first];
  if (!firstData) return labelled;

  const filled = ({ cells }: Row): number => cells.filter(Boolean).length;
  const couldBe = (row: Row): boolean =>
    has(row, Boolean) &&
    2 * filled(row) > filled(firstData) &&
    !row.cells.some((cell) => DATUM.test(cell));
  const both = above.findIndex((row) => couldBe(row) && has(row, isAddressLabel));
  return [both, above.findIndex(couldBe)].find((index) => index >= 0) ?? labelled;
}

/** The column of people: by its title, and since they differ from row to row as a token doesn't. */
function chooseColumn(body: Row[], indexes: number[], titles: string[]): ColumnChoice {
  const columns = indexes.map((index) => {
    const values = body.map(({ cells }) => cells[index] ?? "").filter(isMeantAsAddress);
    const distinct = new Set(values.map((value) => value.toLowerCase())).size;
    const subject = subjectOf(titles[index] ?? "");
    return { index, subject, distinct, repeats: 2 * distinct <= values.length };
  });
  const varied = columns.filter(({ repeats }) => !repeats);
  const isLoose = indexes.length > 1 && !indexes.every((index) => titles[index]);
  if (isLoose && varied.length !== 1) return "all";

  columns.sort(
    (a, b) =>
      Number(a.subject === "contracts") - Number(b.subject === "contracts") ||
      Number(a.repeats) - Number(b.repeats) ||
      SUBJECTS.indexOf(a.subject) - SUBJECTS.indexOf(b.subject) ||
      b.distinct - a.distinct,
  );
  return columns[0]?.index ?? 0;
}
