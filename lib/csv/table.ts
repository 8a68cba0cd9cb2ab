import type { CsvCell } from "@/lib/csv/toCsv";
import { toDate } from "@/lib/text/format";

export interface Table {
  header: readonly string[];
  rows: CsvCell[][];
}

/** A time in UTC, in the form that spreadsheets read as a date. */
export function timeCell(seconds: bigint): string | undefined {
  return toDate(seconds)
    ?.toISOString()
    .replace("T", " ")
    .replace(/\.\d+Z$/, "");
}
