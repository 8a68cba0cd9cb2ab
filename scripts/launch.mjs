#!/usr/bin/env node
// The way into every command, as in `node scripts/launch.mjs scripts/start`. It needs only Node 20:
// it installs what is missing, then runs that TypeScript file on the newer Node that this brings.
import { spawn } from "node:child_process";
import { constants } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

import { endWithParent } from "./launch/endWithParent.mjs";
import { ensureInstalled } from "./launch/install.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const [command, ...args] = process.argv.slice(2);

try {
  // npm starts us through a shell, which passes on no signal.
  if (process.env.npm_lifecycle_event) endWithParent();
  await ensureInstalled(root);
  if (command !== "install") process.exitCode = await run();
} catch (error) {
  console.error(`\n${error.message}`);
  process.exitCode = 1;
}

function run() {
  const bin = path.join(root, "node_modules", ".bin");
  const watchdog = new URL("launch/watchdog.mjs", import.meta.url).href;
  const child = spawn(
    path.join(bin, "node"),
    ["--import", watchdog, "--import", "tsx", `${command}.ts`, ...args],
    {
      cwd: root,
      stdio: "inherit",
      env: { ...process.env, PATH: `${bin}${path.delimiter}${process.env.PATH}` },
    },
  );
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.on(signal, () => child.kill(signal));
  return new Promise((resolve, reject) => {
    child.on("error", reject);
    child.on("exit", (code, signal) => resolve(code ?? 128 + constants.signals[signal]));
  });
}
