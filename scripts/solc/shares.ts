// solc uses one core. Each share holds all the sources and settings and asks for the output of some
// of the files, so the bytecode is the same as from one run.
import path from "node:path";

import type { CompilerInput, CompilerOutput } from "hardhat/types/solidity";

const DEPLOYABLE = /^contract /m;
const RELATIVE_IMPORT = /^(?:import|\} from) [^"]*"(\.[^"]+)";/gm;

/** Splits a compilation into at most `count` shares of about equal work. */
export function splitInput(input: CompilerInput, count: number): CompilerInput[] {
  const files = Object.keys(input.sources)
    .map((name) => ({ name, work: estimateWork(input, name) }))
    .sort((a, b) => b.work - a.work);
  const needed = Math.max(files.filter(({ work }) => work > 0).length, 1);
  const shares = Array.from({ length: Math.min(count, needed) }, () => ({
    names: [] as string[],
    work: 0,
  }));
  for (const { name, work } of files) {
    const lightest = shares.reduce((best, share) => (share.work < best.work ? share : best));
    lightest.names.push(name);
    lightest.work += work;
  }

  const { outputSelection: wanted } = input.settings;
  return shares.map(({ names }) => {
    const selected = names.map((name) => [name, { ...wanted["*"], ...wanted[name] }]);
    const outputSelection = Object.fromEntries(selected);
    return { ...input, settings: { ...input.settings, outputSelection } };
  });
}

export function mergeOutputs(outputs: readonly CompilerOutput[]): CompilerOutput {
  const errors = outputs.flatMap((output) => output.errors ?? []);
  const sources = outputs.flatMap((output) => Object.entries(output.sources ?? {}));
  return {
    errors: [...new Map(errors.map((error) => [error.formattedMessage, error])).values()],
    contracts: Object.assign({}, ...outputs.map((output) => output.contracts)),
    // Every share lists every source, but only one has its syntax tree.
    sources: Object.fromEntries([...sources, ...sources.filter(([, source]) => source.ast)]),
  };
}

/** The length of a deployable file together with all that it imports from its own package. */
function estimateWork({ sources }: CompilerInput, name: string): number {
  const textOf = (file: string): string => sources[file]?.content ?? "";
  if (!DEPLOYABLE.test(textOf(name)) || !name.startsWith("project/")) return 0;

  const reached = new Set([name]);
  for (const file of reached) {
    for (const [, target] of textOf(file).matchAll(RELATIVE_IMPORT)) {
      reached.add(path.posix.join(path.posix.dirname(file), target!));
    }
  }
  return [...reached].reduce((sum, file) => sum + textOf(file).length, 0);
}
