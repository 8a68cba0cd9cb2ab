import { createHash } from "node:crypto";
import { globSync, readFileSync } from "node:fs";
import path from "node:path";

/** A short hash of the names and contents of the files that match, and of any other facts. */
export function fingerprint(patterns: readonly string[], ...facts: string[]): string {
  const files = globSync([...patterns], { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(".", path.join(entry.parentPath, entry.name)))
    .sort();
  const hash = createHash("sha256").update(JSON.stringify([files, facts]));
  for (const file of files) hash.update(createHash("sha256").update(readFileSync(file)).digest());
  return hash.digest("hex").slice(0, 16);
}
