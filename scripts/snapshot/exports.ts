import path from "node:path";

import ts from "typescript";

import { describeExports } from "@/scripts/snapshot/types";

/**
 * What a module exports, with the types, as the compiler sees them. Given `recorded` lines, it leaves
 * out newer exports, so that giving a name to a type that was spelled out is not taken for a change.
 */
export function listExports(configFile: string, entry: string, recorded?: string[]): string[] {
  const { config } = ts.readConfigFile(configFile, ts.sys.readFile);
  const folder = path.resolve(path.dirname(configFile));
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const program = ts.createProgram([path.resolve(entry)], options);
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(path.resolve(entry));
  const entryModule = source && checker.getSymbolAtLocation(source);
  if (!entryModule) throw new Error(`${entry} is not a module.`);

  const exported = checker.getExportsOfModule(entryModule).map((symbol) => ({
    name: symbol.name,
    symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
  }));
  const known = recorded && new Set(recorded.map((line) => line.split(":")[0]));
  return describeExports(
    checker,
    exported.filter(({ name }) => known?.has(name) ?? true),
  );
}
