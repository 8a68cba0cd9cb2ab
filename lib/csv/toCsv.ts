export type CsvCell = string | number | bigint | boolean | null | undefined;

/** A spreadsheet keeps 15 significant digits, and shows a whole number of 12 or more as 1E+11. */
const MAX_DIGITS = 15;
const MAX_WHOLE_DIGITS = 11;

/**
 * A table as CSV that is safe to open in a spreadsheet. A cell that would run as a formula, or
 * lose digits as a number, gets a leading apostrophe. The writer is loaded on first use.
 */
export async function toCsv(
  header: readonly string[],
  rows: readonly (readonly CsvCell[])[],
): Promise<string> {
  const { default: Papa } = await import("papaparse");
  const table = [header, ...rows].map((cells) => cells.map(protect));
  // Without the byte-order mark, Excel reads UTF-8 as the local code page.
  return `\ufeff${Papa.unparse(table, { newline: "\r\n" })}\r\n`;
}

function protect(cell: CsvCell): string {
  const text = String(cell ?? "");
  const [, whole, fraction = ""] = /^-?(\d+)(?:\.(\d+))?$/.exec(text) ?? [];
  if (whole) {
    const digits = (whole + fraction).replace(/^0+/, "").length;
    const survives =
      digits <= MAX_DIGITS && whole.length <= MAX_WHOLE_DIGITS && !/^0\d/.test(whole);
    return survives ? text : `'${text}`;
  }
  // Where the list separator is a semicolon, a spreadsheet starts a new cell after one, quoted or not.
  return text.replace(/(^|[;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])|^(?=[\t\r\n])/g, "$1'");
}
