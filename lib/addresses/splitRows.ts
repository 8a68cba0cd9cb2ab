import Papa from "papaparse";

import {
  ADDRESSES,
  cleanCell,
  isMeantAsAddress,
  type Row,
  type Sheet,
  type Sought,
} from "@/lib/addresses/cell";
import { checkImportRows, MAX_IMPORT_ROWS, UnreadableInputError } from "@/lib/addresses/limits";
import { splitJson } from "@/lib/addresses/splitJson";

/** In order of preference. A space separates only where nothing else does better. */
const DELIMITERS = [",", ";", "\t", "|", " "];
/** What a chat or a Markdown page puts around a list. */
const CODE_FENCE = /^```[a-z]*$/gm;
const SAMPLE_ROWS = 200;
/** Room for a title and a header above a list that is as long as the limit allows. */
export const MAX_HEADING_ROWS = 10;

/** Splits text into rows of clean cells, finding the separator by where it leaves what is sought. */
export function splitRows(input: string, sought: Sought = ADDRESSES): Sheet {
  const text = input
    .replace(/^\ufeff/, "")
    .replace(/\r\r\n|\r\n?|[\u2028\u2029]/g, "\n")
    .replace(CODE_FENCE, "");
  const bare = sought === ADDRESSES && splitBareList(text);
  return bare ? { rows: bare } : (splitJson(text, sought) ?? { rows: splitTable(text, sought) });
}

/** Nothing but addresses, as copied from a message or from code, with any mix of separators. */
function splitBareList(text: string): Row[] | undefined {
  const rows: Row[] = [];
  let number = 1;
  let count = 0;
  for (const [token] of text.matchAll(/\n|[^\s,;|"'[\]]+/g)) {
    if (token === "\n") {
      number += 1;
      continue;
    }
    const cell = cleanCell(token);
    if (!isMeantAsAddress(cell)) return undefined;
    checkImportRows(++count);
    const last = rows.at(-1);
    if (last?.number === number) last.cells.push(cell);
    else rows.push({ number, cells: [cell] });
  }
  return rows;
}

function splitTable(text: string, sought: Sought): Row[] {
  const scores = DELIMITERS.map((delimiter) => scoreDelimiter(text, delimiter, sought));
  const delimiter = DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ",";
  const rows: Row[] = [];
  let number = 0;
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    step({ data, errors, meta }) {
      number += 1;
      const line = text.slice(start, meta.cursor);
      start = meta.cursor;
      // A quote that is left open swallows the rows below it, and they would go missing unnoticed.
      if (errors.length > 0 && data.some((cell) => cell.trimEnd().includes("\n"))) {
        throw new UnreadableInputError(
          `Row ${number} opens a quotation mark that doesn't close at the end of its cell. Close it or remove it.`,
        );
      }
      const cells = (errors.length > 0 ? splitMisquoted(line, delimiter) : data).map(cleanCell);
      if (cells.some(Boolean)) rows.push({ number, cells });
      if (rows.length > MAX_IMPORT_ROWS) checkImportRows(rows.length - MAX_HEADING_ROWS);
    },
  });
  return rows;
}

/**
 * A line whose writer left the quotation marks within its cells undoubled. By CSV's own rules such
 * a cell runs on into the next, and every later one moves to the wrong column.
 */
function splitMisquoted(line: string, delimiter: string): string[] {
  const cell = new RegExp(`(?:"(.*?)" *|([^${delimiter}]*))[${delimiter}]`, "gy");
  const cells = `${line.replace(/\n+$/, "")}${delimiter}`.matchAll(cell);
  return [...cells].map(([, quoted, plain]) => quoted ?? plain ?? "");
}

/** How many of the first rows this separator leaves with an address, or an attempt at one. */
function scoreDelimiter(text: string, delimiter: string, { hasShape, isMeant }: Sought): number {
  const { data } = Papa.parse<string[]>(text.trimStart(), {
    delimiter,
    newline: "\n",
    preview: SAMPLE_ROWS,
  });
  const rows = data.map((cells) => cells.map(cleanCell));
  const count = (test: (cell: string) => boolean): number =>
    rows.filter((cells) => cells.some(test)).length;
  return count(hasShape) * SAMPLE_ROWS + count(isMeant);
}
