import { parseArgs } from "node:util";

import { CommandError } from "@/scripts/stack/errors";

/** The servers that can run, stop and start apart from the rest. */
export const PARTS = ["web", "indexer"] as const;

export type Part = (typeof PARTS)[number];

/** The parts that the command line names, or all of them if it names none. */
export function readParts(): readonly Part[] {
  const { positionals } = parseArgs({ allowPositionals: true });
  const unknown = positionals.find((name) => !PARTS.includes(name as Part));
  if (unknown) throw new CommandError(`"${unknown}" is not one of: ${PARTS.join(", ")}.`);
  return positionals.length > 0 ? (positionals as Part[]) : PARTS;
}
