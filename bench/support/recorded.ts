import { existsSync, readFileSync, writeFileSync } from "node:fs";

export type Figures = Record<string, number>;

export function readFigures(file: string): Figures {
  return existsSync(file) ? (JSON.parse(readFileSync(file, "utf8")) as Figures) : {};
}

export function writeFigures(file: string, figures: Figures): void {
  writeFileSync(file, `${JSON.stringify(figures, null, 2)}\n`);
}

/** One line for each figure that the file lacks, holds differently or holds in excess. */
export function differences(file: string, measured: Figures): string[] {
  const recorded = readFigures(file);
  return Object.keys({ ...recorded, ...measured })
    .filter((id) => recorded[id] !== measured[id])
    .map(
      (id) => `${file}: ${id} is ${recorded[id] ?? "absent"}, measured ${measured[id] ?? "never"}`,
    );
}
