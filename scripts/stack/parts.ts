import { parseArgs } from "node:util";

import { CommandError } from "@/scripts/stack/errors";

/** The servers that can run, stop and start apart from the rest. */
export const PARTS = ["web", "indexer"] as const;

export type Part = (typeof PARTS)[number];

/** The choices that a command's arguments name, or all of them if they name none. */
export function chooseFrom<const Choice extends string>(
  choices: readonly Choice[],
  names: readonly string[],
): readonly Choice[] {
  const unknown = names.find((name) => !choices.includes(name as Choice));
  if (unknown) throw new CommandError(`"${unknown}" is not one of: ${choices.join(", ")}.`);
  return names.length > 0 ? (names as Choice[]) : choices;
}

/** The parts that this command's arguments name. */
export function readParts<const Choice extends string>(
  choices: readonly Choice[],
): readonly Choice[] {
  return chooseFrom(choices, parseArgs({ allowPositionals: true }).positionals);
}
