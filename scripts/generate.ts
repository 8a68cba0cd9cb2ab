// Writes the contracts' ABIs to lib/generated. With --check, fails if any is out of date instead.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";

import { abiFiles } from "@/scripts/generate/abiFiles";
import { compileAbis } from "@/scripts/generate/compileAbis";

const FOLDER = "lib/generated";

const { check } = parseArgs({ options: { check: { type: "boolean" } } }).values;
const files = abiFiles(compileAbis());

const stale = [...new Set([...files.keys(), ...readdirSync(FOLDER)])]
  .map((name) => ({ file: path.join(FOLDER, name), text: files.get(name) }))
  .filter(({ file, text }) => !existsSync(file) || readFileSync(file, "utf8") !== text);
const list = stale.map(({ file }) => `\n  ${file}`).join("");

if (stale.length === 0) {
  console.log(`All ${files.size} ABIs are up to date.`);
} else if (check) {
  console.error(`These differ from the contracts. Run \`npm run generate\`.${list}`);
  process.exitCode = 1;
} else {
  for (const { file, text } of stale) {
    if (text === undefined) rmSync(file);
    else writeFileSync(file, text);
  }
  console.log(`Updated:${list}`);
}
