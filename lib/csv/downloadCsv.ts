import { toCsv, type CsvCell } from "@/lib/csv/toCsv";

/** Saves a table through the browser as `<name>.csv`. The name may be anybody's text. */
export async function downloadCsv(
  name: string,
  header: readonly string[],
  rows: readonly (readonly CsvCell[])[],
): Promise<void> {
  const file = new Blob([await toCsv(header, rows)], { type: "text/csv;charset=utf-8" });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = toFileName(name);
  link.click();
  // Safari starts reading the file only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function toFileName(name: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["export"];
  return `${[...words.join("-")].slice(0, 60).join("")}.csv`;
}
