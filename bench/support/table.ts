import { round } from "@/bench/support/median";

export type Cell = string | number | undefined;

/** Prints a Markdown table, lined up for a terminal. Columns that hold numbers go to the right. */
export function printTable(header: readonly string[], rows: readonly (readonly Cell[])[]): void {
  const show = (cell: Cell): string => cell?.toLocaleString("en-US") ?? "";
  const columns = header.map((title, index) => ({
    width: Math.max(title.length, 3, ...rows.map((row) => show(row[index]).length)),
    isNumeric: rows.some((row) => typeof row[index] === "number"),
  }));
  const line = (cells: readonly Cell[]): string => {
    const padded = columns.map(({ width, isNumeric }, index) =>
      isNumeric ? show(cells[index]).padStart(width) : show(cells[index]).padEnd(width),
    );
    return `| ${padded.join(" | ")} |`;
  };
  const rule = columns.map(({ width, isNumeric }) => (isNumeric ? ":" : "").padStart(width, "-"));
  console.log(`\n${[header, rule, ...rows].map(line).join("\n")}`);
}

/** "met", or by how much a figure is over its limit. */
export function verdict(figure: number, limit: number): string {
  return figure <= limit ? "met" : `${(100 * (figure / limit - 1)).toFixed(1)}% over`;
}

/** Prints figures at two sizes, each with the most that their ratio may be. */
export function printRatios(
  small: number,
  large: number,
  rows: readonly [name: string, few: number, many: number, most: number][],
): void {
  printTable(
    ["What", `At ${small}`, `At ${large}`, "Ratio", "At most", "Result"],
    rows.map(([name, few, many, most]) => [
      name,
      round(few, 1),
      round(many, 1),
      round(many / few, 2),
      most,
      verdict(many / few, most),
    ]),
  );
}
