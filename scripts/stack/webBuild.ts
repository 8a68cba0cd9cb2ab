import { existsSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";

import { tool } from "@/scripts/stack/child";
import { fingerprint } from "@/scripts/stack/fingerprint";
import type { Supervisor } from "@/scripts/stack/supervisor";

const INPUTS = [
  "{app,components,hooks,lib,public,server,scripts/build}/**",
  "{next.config.ts,postcss.config.mjs,proxy.ts,instrumentation-client.ts,tsconfig.json}",
  "app/.well-known/**",
  "{package,package-lock}.json",
];

/** Holds a file `<process id><build folder>` for each process that is using a build. */
const CLAIMS = ".latchkey/builds";

/**
 * Builds the app for production, unless a build of the same sources exists, and returns its folder.
 * It never builds over one that another stack is serving.
 */
export async function ensureWebBuild(supervisor: Supervisor): Promise<string> {
  const inputs = fingerprint(INPUTS);
  const current = globSync(".next{,-*}").find((folder) => builtFrom(folder) === inputs);
  const folder = current ?? unclaimedFolder();

  const claim = path.join(CLAIMS, `${process.pid}${folder}`);
  mkdirSync(CLAIMS, { recursive: true });
  writeFileSync(claim, "");
  supervisor.onClose(() => rmSync(claim, { force: true }));
  if (current) return folder;

  rmSync(stampOf(folder), { force: true });
  await supervisor.step("Building the app", () =>
    supervisor.run({
      name: "build",
      title: "Building the app",
      args: tool("next", "build"),
      env: { NEXT_DIST_DIR: folder, NODE_ENV: "production" },
    }),
  );
  writeFileSync(stampOf(folder), inputs);
  return folder;
}

function stampOf(folder: string): string {
  return path.join(folder, "latchkey-inputs");
}

function builtFrom(folder: string): string | undefined {
  return existsSync(stampOf(folder)) ? readFileSync(stampOf(folder), "utf8") : undefined;
}

function unclaimedFolder(): string {
  for (let slot = 1; ; slot++) {
    const folder = slot === 1 ? ".next" : `.next-${slot}`;
    const claims = globSync(`${CLAIMS}/*${folder}`);
    const users = claims.map((claim) => Number.parseInt(path.basename(claim)));
    if (!users.some((pid) => pid !== process.pid && isAlive(pid))) return folder;
  }
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
