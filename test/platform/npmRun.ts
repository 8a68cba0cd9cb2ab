import { readFileSync } from "node:fs";

/** Node's arguments for `npm run <name> -- <args>`, without the shell that would swallow a signal. */
export function npmRun(name: string, ...args: string[]): string[] {
  const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
  return [...scripts[name].split(" ").slice(1), ...args];
}
