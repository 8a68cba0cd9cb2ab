import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { TestContext } from "node:test";

/** Writes files below a folder. An object is written as JSON. */
export function writeFiles(root: string, files: Record<string, string | object>) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(root, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, typeof content === "string" ? content : JSON.stringify(content));
  }
}

/** A folder with these files, which goes when the test ends. */
export function tempFolder(t: TestContext, files: Record<string, string | object> = {}) {
  const root = mkdtempSync(path.join(tmpdir(), "latchkey-"));
  t.after(() => rmSync(root, { recursive: true, force: true }));
  writeFiles(root, files);
  return root;
}
