import { spawn } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";

/** Under an older Node, npm silently leaves out Hardhat's native EVM. */
const NODE_FOR_INSTALL = 24;

/** npm hands these to its scripts. Left in, they would point a nested npm at the wrong project. */
const INHERITED = /^npm_config_(local_prefix|package|call|omit|production|ignore_scripts)$/i;

/** Next names Playwright as an optional peer, so npm installs it whatever is omitted. */
const PLAYWRIGHT = ["@playwright", "playwright", "playwright-core"];

/**
 * Says what `node_modules` needs: nothing, an `update` to match the lock file, or a `fresh` install
 * because it is missing or was made by too old a Node. Without `tools`, no dev dependency is needed.
 * @returns {"nothing" | "update" | "fresh"}
 */
export function installNeeded(root, tools = true) {
  const has = (location) => existsSync(path.join(root, location));
  const installed = readPackages(path.join(root, "node_modules", ".package-lock.json"));
  if (!installed || !has("node_modules/.bin/node")) return "fresh";

  const locked = Object.entries(readPackages(path.join(root, "package-lock.json")) ?? {}).filter(
    ([, { dev, devOptional }]) => tools || !(dev || devOptional),
  );
  const engines = locked.filter(([location]) =>
    location.includes(`@nomicfoundation/edr-${process.platform}-${process.arch}`),
  );
  if (engines.length > 0 && !engines.some(([location]) => has(location))) return "fresh";

  const isOutdated = ([location, { version, optional }]) =>
    location !== "" && !optional && (installed[location]?.version !== version || !has(location));
  return locked.some(isOutdated) ? "update" : "nothing";
}

/** Installs the locked dependencies unless they are there. It never changes the lock file. */
export async function ensureInstalled(root, needsTools) {
  // An install without the tools would remove those that are there.
  const tools = needsTools || existsSync(path.join(root, "node_modules", "hardhat"));
  const need = installNeeded(root, tools);
  if (need === "nothing") return;

  console.log(
    need === "fresh"
      ? "Installing dependencies. This takes a few minutes, once."
      : "Updating dependencies to match the lock file.",
  );
  const hasLock = existsSync(path.join(root, "package-lock.json"));
  const args = [
    ...(need === "fresh" && hasLock ? ["ci"] : ["install", "--no-save"]),
    ...[tools ? "--include=dev" : "--omit=dev", "--include=optional", "--ignore-scripts=false"],
    ...["--no-audit", "--no-fund", "--loglevel=error"],
  ];
  const isNewEnough = Number.parseInt(process.versions.node) >= NODE_FOR_INSTALL;
  const code = await (isNewEnough
    ? run(root, "npm", args)
    : run(root, "npx", ["-y", "-p", `node@${NODE_FOR_INSTALL}`, "-c", `npm ${args.join(" ")}`]));

  if (code !== 0) throw new Error("The install failed: see npm's message above, then try again.");
  for (const name of tools ? [] : PLAYWRIGHT)
    rmSync(path.join(root, "node_modules", name), { recursive: true, force: true });
  if (installNeeded(root, tools) !== "nothing") {
    throw new Error(
      `The install is incomplete. Switch to Node ${NODE_FOR_INSTALL}, run \`npm ci\`, and try again.`,
    );
  }
}

function readPackages(file) {
  try {
    return JSON.parse(readFileSync(file, "utf8")).packages;
  } catch {
    return undefined;
  }
}

function run(cwd, command, args) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !INHERITED.test(name)),
  );
  const child = spawn(command, args, { cwd, env, stdio: "inherit" });
  const stop = () => child.kill();
  process.once("SIGTERM", stop);
  return new Promise((resolve, reject) => {
    child.on("error", (error) => reject(new Error(`Could not run ${command}: ${error.message}`)));
    child.on("exit", resolve);
  }).finally(() => process.off("SIGTERM", stop));
}
