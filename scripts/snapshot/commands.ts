import { readFileSync } from "node:fs";

import manifest from "@/package.json";
import { portVariables, readPorts } from "@/scripts/stack/ports";
import { SETTING_NAMES } from "@/server/config/settings";

/** The npm scripts, the installed command, and the settings that they read. */
export function listCommands(): string[] {
  const examples = readFileSync(".env.example", "utf8").match(/\b[A-Z][A-Z_]+(?==)/g) ?? [];
  const ports = Object.entries(portVariables(readPorts({})));
  const settings = new Set([...SETTING_NAMES, ...examples, ...ports.map(([name]) => name)]);
  return [
    ...Object.keys(manifest.scripts).map((name) => `npm run ${name}`),
    ...Object.keys(manifest.bin).map((name) => `npx ${name}`),
    ...[...settings].map((name) => `setting ${name}`),
    ...ports.map(([name, port]) => `setting ${name} defaults to ${port}`),
  ];
}
