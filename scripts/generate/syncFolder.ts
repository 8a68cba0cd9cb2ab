import { existsSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";

/** The text of each file that a folder should hold, by its path from there. */
type Files = ReadonlyMap<string, string>;

/** The files that are missing, left over, or different once `essence` has been applied. */
export function findStale(
  folder: string,
  files: Files,
  essence = (text: string): string => text,
): string[] {
  const present = globSync("**/*.{ts,json,txt}", { cwd: folder });
  return [...new Set([...files.keys(), ...present])].filter((name) => {
    const [file, text] = [path.join(folder, name), files.get(name)];
    if (text === undefined || !existsSync(file)) return true;
    return essence(readFileSync(file, "utf8")) !== essence(text);
  });
}

/** Writes or removes the named files, so that they are as `files` has them. */
export function refresh(folder: string, files: Files, names: readonly string[]): void {
  for (const name of names) {
    const [file, text] = [path.join(folder, name), files.get(name)];
    mkdirSync(path.dirname(file), { recursive: true });
    if (text === undefined) rmSync(file);
    else writeFileSync(file, text);
  }
}
