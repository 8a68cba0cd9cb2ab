// The public interface, as one fact a line. An addition is a new line, and a change loses an old one.
import { readFileSync, writeFileSync } from "node:fs";

import { listCommands } from "@/scripts/snapshot/commands";
import { listContracts } from "@/scripts/snapshot/contracts";
import { listExports } from "@/scripts/snapshot/exports";
import { listRoutes } from "@/scripts/snapshot/routes";

const LISTS = {
  commands: listCommands,
  contracts: listContracts,
  routes: listRoutes,
  sdk: (recorded?: string[]) => listExports("sdk/tsconfig.json", "sdk/src/index.ts", recorded),
} satisfies Record<string, (recorded?: string[]) => string[] | Promise<string[]>>;

type Part = keyof typeof LISTS;

export const PARTS = Object.keys(LISTS) as Part[];

const fileOf = (part: Part): string => `snapshot/${part}.txt`;

export function readSnapshot(part: Part): string[] {
  return readFileSync(fileOf(part), "utf8").split(/\r?\n/).filter(Boolean);
}

/** Records a part as it is now, and returns the file's name. */
export async function writeSnapshot(part: Part): Promise<string> {
  writeFileSync(fileOf(part), `${(await LISTS[part]()).sort().join("\n")}\n`);
  return fileOf(part);
}

/** The recorded lines that are no longer true. */
export async function findBreaks(part: Part, recorded = readSnapshot(part)): Promise<string[]> {
  const current = new Set(await LISTS[part](recorded));
  return recorded.filter((line) => !current.has(line));
}

export function describeBreaks(breaks: readonly string[]): string {
  return [
    "These are public, and have been removed or changed. Keep them, and add the new form beside them (docs/compatibility.md):",
    ...breaks,
  ].join("\n  ");
}
