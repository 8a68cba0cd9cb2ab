import { spawn } from "node:child_process";

/** Under an older Node, npm silently leaves out Hardhat's native EVM. */
export const NODE_FOR_INSTALL = 24;

/** npm hands these to its scripts. Left in, they would point a nested npm at the wrong project. */
const INHERITED = /^npm_config_(local_prefix|package|call|omit|production|ignore_scripts)$/i;

/** Unpacking makes much short-lived garbage, which Node then collects less often. */
const MORE_ROOM = "--max-semi-space-size=64";

/** Runs one of npm's commands that install, on a Node that is new enough. */
export async function npm(folder, command) {
  const args = [
    ...command,
    ...["--include=dev", "--include=optional", "--ignore-scripts=false"],
    ...["--no-audit", "--no-fund", "--loglevel=error"],
  ];
  const isNewEnough = Number.parseInt(process.versions.node) >= NODE_FOR_INSTALL;
  const code = await (isNewEnough
    ? run(folder, "npm", args)
    : run(folder, "npx", ["-y", "-p", `node@${NODE_FOR_INSTALL}`, "-c", `npm ${args.join(" ")}`]));
  if (code !== 0) throw new Error("The install failed: see npm's message above, then try again.");
}

function run(cwd, command, args) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !INHERITED.test(name)),
  );
  env.NODE_OPTIONS = `${MORE_ROOM} ${env.NODE_OPTIONS ?? ""}`;
  const child = spawn(command, args, { cwd, env, stdio: "inherit" });
  const stop = () => child.kill();
  process.once("SIGTERM", stop);
  return new Promise((resolve, reject) => {
    child.on("error", (error) => reject(new Error(`Could not run ${command}: ${error.message}`)));
    child.on("exit", resolve);
  }).finally(() => process.off("SIGTERM", stop));
}
