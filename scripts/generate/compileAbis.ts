import { globSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

import type { Abi } from "viem";

export interface Definition {
  name: string;
  /** The source file, from the project's root, with forward slashes. */
  file: string;
  kind: "contract" | "abstract" | "interface" | "library";
  abi: Abi;
}

interface Solc {
  compile(input: string, callbacks: { import(file: string): { contents: string } }): string;
}

interface SolcOutput {
  errors?: { severity: string; formattedMessage: string }[];
  contracts: Record<string, Record<string, { abi: Abi }>>;
  sources: Record<string, { ast: { nodes: AstNode[] } }>;
}

interface AstNode {
  name: string;
  contractKind?: "contract" | "interface" | "library";
  abstract?: boolean;
}

const require = createRequire(import.meta.url);

/** All that `contracts/` defines. It asks for no bytecode, so it takes seconds, not minutes. */
export function compileAbis(): Definition[] {
  const files = globSync("contracts/**/*.sol").map((file) => file.replaceAll(path.sep, "/"));
  const forEachFile = <T>(value: (file: string) => T): Record<string, T> =>
    Object.fromEntries(files.map((file) => [file, value(file)]));
  const input = {
    language: "Solidity",
    sources: forEachFile((file) => ({ content: readFileSync(file, "utf8") })),
    settings: { viaIR: true, outputSelection: forEachFile(() => ({ "": ["ast"], "*": ["abi"] })) },
  };
  const readImport = (file: string): { contents: string } => ({
    contents: readFileSync(require.resolve(file), "utf8"),
  });
  const solc = require("solc") as Solc;
  const output = JSON.parse(
    solc.compile(JSON.stringify(input), { import: readImport }),
  ) as SolcOutput;

  const errors = output.errors?.filter(({ severity }) => severity === "error") ?? [];
  if (errors.length > 0) throw new Error(errors.map((error) => error.formattedMessage).join("\n"));

  return files.sort().flatMap((file) =>
    output.sources[file]!.ast.nodes.flatMap(({ name, contractKind, abstract }): Definition[] => {
      if (!contractKind) return [];
      const kind = abstract ? "abstract" : contractKind;
      return [{ name, file, kind, abi: output.contracts[file]![name]!.abi }];
    }),
  );
}
