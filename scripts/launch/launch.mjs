import { spawn } from "node:child_process";
import { constants } from "node:os";
import path from "node:path";

import { endWithParent } from "./endWithParent.mjs";
import { ensureInstalled } from "./install.mjs";
import { chooseKit } from "./kits.mjs";

/**
 * Installs what the project at `findRoot()` is missing, then runs `<command>.ts` there, on the newer
 * Node that the install brings. The command `install` stops after the first half.
 */
export async function launch(findRoot, command, args) {
  try {
    // npm starts us through a shell, which passes on no signal.
    if (process.env.npm_lifecycle_event) endWithParent();
    const root = findRoot();
    await ensureInstalled(root, chooseKit(root, command));
    if (command !== "install") process.exitCode = await run(root, [`${command}.ts`, ...args]);
  } catch (error) {
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  }
}

function run(root, args) {
  const bin = path.join(root, "node_modules", ".bin");
  const watchdog = new URL("watchdog.mjs", import.meta.url).href;
  const child = spawn(path.join(bin, "node"), ["--import", watchdog, "--import", "tsx", ...args], {
    cwd: root,
    stdio: "inherit",
    env: { ...process.env, PATH: `${bin}${path.delimiter}${process.env.PATH}` },
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => child.kill(signal));
  }
  return new Promise((resolve, reject) => {
    child.on("error", reject);
    child.on("exit", (code, signal) => resolve(code ?? 128 + constants.signals[signal]));
  });
}
