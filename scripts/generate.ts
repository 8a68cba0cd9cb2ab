// `npm run generate`: writes the contracts' ABIs to lib/generated and their bytecode to bytecode.
// With --check, it fails if any is out of date instead.
import path from "node:path";
import { parseArgs } from "node:util";

import { abiFiles } from "@/scripts/generate/abiFiles";
import { BYTECODE_FOLDER, bytecodeFiles, withoutMetadata } from "@/scripts/generate/bytecode";
import { compileAbis } from "@/scripts/generate/compileAbis";
import { findStale, refresh } from "@/scripts/generate/syncFolder";
import { compileContracts } from "@/scripts/stack/chain";
import { runCommand } from "@/scripts/stack/errors";
import { Supervisor } from "@/scripts/stack/supervisor";

await runCommand(async () => {
  const { check } = parseArgs({ options: { check: { type: "boolean" } } }).values;

  function sync(folder: string, files: Map<string, string>): void {
    const stale = findStale(folder, files, withoutMetadata);
    const list = stale.map((name) => `\n  ${path.join(folder, name)}`).join("");
    if (stale.length === 0) {
      console.log(`All ${files.size} files in ${folder} are up to date.`);
    } else if (check) {
      console.error(`These differ from the contracts. Run \`npm run generate\`.${list}`);
      process.exitCode = 1;
    } else {
      refresh(folder, files, stale);
      console.log(`Updated:${list}`);
    }
  }

  const definitions = compileAbis();
  sync("lib/generated", abiFiles(definitions));
  await compileContracts(new Supervisor({ onProgress: console.log }));
  sync(BYTECODE_FOLDER, bytecodeFiles(definitions));
});
