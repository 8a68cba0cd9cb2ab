// The compiled contracts that the repository ships, so that the demo starts without solc.
import { existsSync, globSync, readFileSync } from "node:fs";
import path from "node:path";

import type { Artifact } from "hardhat/types/artifacts";

import config from "@/hardhat.config";
import type { Definition } from "@/scripts/generate/compileAbis";
import { fingerprint } from "@/scripts/stack/fingerprint";

/** It is laid out as `artifacts` is, so Hardhat can deploy from either. */
export const BYTECODE_FOLDER = "bytecode";

/** Holds the fingerprint of what the folder was compiled from. */
const STAMP = "sources.txt";

const SOURCES = "contracts/**/*.sol";
const PACKAGE_IMPORT = /(?:import|from)\s+"((?:@[\w.-]+\/)?\w[\w.-]*)\/[^"]+\.sol"/g;
const METADATA_HASH = /a264697066735822[0-9a-f]{68}(?=64736f6c63)/g;

/** Whether the shipped bytecode was made from the sources, packages and compiler as they are now. */
export function isBytecodeCurrent(): boolean {
  const file = path.join(BYTECODE_FOLDER, STAMP);
  return existsSync(file) && readFileSync(file, "utf8") === stampOfSources();
}

/** The text of each file to ship, from `artifacts`: every contract, and the libraries they link. */
export function bytecodeFiles(definitions: readonly Definition[]): Map<string, string> {
  const wanted = new Set(
    definitions.filter(({ kind }) => kind === "contract").map((one) => `${one.file}/${one.name}`),
  );
  const files = new Map([[STAMP, stampOfSources()]]);
  for (const name of wanted) {
    const artifact: Artifact = JSON.parse(readFileSync(`artifacts/${name}.json`, "utf8"));
    files.set(`${name}.json`, render(artifact));
    for (const [source, libraries] of Object.entries(artifact.linkReferences)) {
      const file = source.replace(/^project\//, "");
      for (const library of Object.keys(libraries)) wanted.add(`${file}/${library}`);
    }
  }
  return files;
}

/**
 * Drops the metadata hashes from any text that holds bytecode. They never run, and they vary with
 * comments and with which other files were compiled in the same run.
 */
export function withoutMetadata(text: string): string {
  return text.replaceAll(METADATA_HASH, "");
}

function stampOfSources(): string {
  const imported = globSync(SOURCES).flatMap((file) =>
    [...readFileSync(file, "utf8").matchAll(PACKAGE_IMPORT)].map(([, name]) => name),
  );
  const versions = [...new Set(["solc", ...imported])].sort().map((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return `${name}@${existsSync(manifest) && JSON.parse(readFileSync(manifest, "utf8")).version}`;
  });
  return `${fingerprint([SOURCES], JSON.stringify(config.solidity), ...versions)}\n`;
}

/** What a deployment needs of an artifact, one field a line. */
function render({ contractName, sourceName, abi, bytecode, linkReferences }: Artifact): string {
  const fields = Object.entries({ contractName, sourceName, abi, bytecode, linkReferences });
  return `{\n${fields.map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`).join(",\n")}\n}\n`;
}
