// Runs solc's SMTChecker on one property.
import { globSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";

import type { Fault } from "@/scripts/prove/faults";
import { dropUnreached } from "@/scripts/prove/reach";
import { solve } from "@/scripts/prove/solver";
import { readSource } from "@/scripts/prove/sources";
import { CommandError } from "@/scripts/stack/errors";

/** A contract in test/proofs. Its `@notice` says in words what its assertions claim. */
export interface Property {
  name: string;
  file: string;
  claim: string;
  assertions: number;
  /** From `@custom:length`, or 1: how many fees or steps it is about. */
  listLength: number;
  /** From `@custom:skips`: functions that it can't get to, which the checker proves and need not read. */
  skips: string[];
}

export type Verdict = "proved" | "false" | "unknown";

interface Solc {
  compile(
    input: string,
    callbacks: Record<"import" | "smtSolver", (text: string) => { contents: string }>,
  ): string;
}

interface Output {
  errors?: Record<"severity" | "errorCode" | "formattedMessage", string>[];
  sources: Record<string, unknown>;
}

const PROPERTY = /^\/\/\/ @notice (.+)\n((?:\/\/\/.*\n)*)contract (\w+)([^]+?)^}/gm;
const [SAFE, VIOLATED, UNDECIDED] = ["2961", "4661", "7812"];

// The checker recurses once for each statement that it has passed.
setFlagsFromString("--stack-size=7000");

export function listProperties(): Property[] {
  return globSync("test/proofs/*.sol")
    .sort()
    .flatMap((file) =>
      [...readFileSync(file, "utf8").matchAll(PROPERTY)].map(([, claim, tags, name, body]) => ({
        file,
        name: name!,
        claim: claim!,
        assertions: body!.split("assert(").length - 1,
        listLength: Number(/@custom:length (\d+)/.exec(tags!)?.[1] ?? 1),
        skips: /@custom:skips (.+)/.exec(tags!)?.[1]?.split(" ") ?? [],
      })),
    );
}

function compile(
  sources: Record<string, string>,
  settings: object,
  read = (file: string) => sources[file]!,
): Output {
  const solc = createRequire(import.meta.url)("solc") as Solc;
  const contents = Object.entries(sources).map(([file, content]) => [file, { content }]);
  const input = { language: "Solidity", sources: Object.fromEntries(contents), settings };
  const output = JSON.parse(
    solc.compile(JSON.stringify(input), {
      import: (file) => ({ contents: read(file) }),
      smtSolver: (query) => ({ contents: solve(query) }),
    }),
  ) as Output;
  const failure = output.errors?.find(({ severity }) => severity === "error");
  if (failure) throw new CommandError(failure.formattedMessage);
  return output;
}

/** A property's file and all that it imports, cut down to what the property calls. */
function gather(
  { name, file, skips, listLength }: Property,
  fault?: Fault,
): Record<string, string> {
  const sources: Record<string, string> = {};
  const reading = { hasLedger: file.endsWith("Books.sol"), fault, skips, listLength };
  const read = (path: string): string => (sources[path] = readSource(path, reading));
  const parsed = compile(
    { [file]: read(file) },
    { outputSelection: { "*": { "": ["ast"] } } },
    read,
  );
  return dropUnreached(name, sources, parsed.sources);
}

export function check(property: Property, fault?: Fault): Verdict {
  const { name, file, assertions } = property;
  const modelChecker = {
    // The other engine, CHC, misses a library's changes to a struct in memory, and so proves false things.
    engine: "bmc",
    contracts: { [file]: [name] },
    divModNoSlacks: true,
    showProvedSafe: true,
    showUnproved: true,
    solvers: ["smtlib2"],
    targets: ["assert"],
  };
  const { errors = [] } = compile(gather(property, fault), { modelChecker });
  const count = (code: string): number =>
    errors.filter(({ errorCode }) => errorCode === code).length;
  if (count(VIOLATED) > 0) return "false";
  // A function that is skipped has an assertion too, which must not count as one of the property's.
  const own = errors.filter(
    ({ errorCode, formattedMessage }) => errorCode === SAFE && formattedMessage.includes(file),
  );
  return assertions > 0 && own.length === assertions && count(UNDECIDED) === 0
    ? "proved"
    : "unknown";
}
