import { saveFile, toFileName } from "@/lib/browser/saveFile";
import { toCsv, type CsvCell } from "@/lib/csv/toCsv";

/** Saves a table through the browser as `<name>.csv`. The name may be anybody's text. */
export async function downloadCsv(
  name: string,
  header: readonly string[],
  rows: readonly (readonly CsvCell[])[],
): Promise<void> {
  const file = new Blob([await toCsv(header, rows)], { type: "text/csv;charset=utf-8" });
  saveFile(file, toFileName(name, "csv"));
}
