import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

import { DEMO_TOOLS } from "./kits.mjs";
import { NODE_FOR_INSTALL, npm } from "./npm.mjs";
import { installStaged } from "./staged.mjs";

/**
 * Says what `node_modules` needs to hold a kit: nothing, an `update` to match the lock file, or a
 * `fresh` install because it is missing or was made by too old a Node.
 * @param {import("./kits.mjs").Kit} kit
 * @returns {"nothing" | "update" | "fresh"}
 */
export function installNeeded(root, kit = "all") {
  const has = (location) => existsSync(path.join(root, location));
  const installed = readPackages(path.join(root, "node_modules", ".package-lock.json"));
  if (!installed || !has("node_modules/.bin/node")) return "fresh";

  const locked = Object.entries(readPackages(path.join(root, "package-lock.json")) ?? {});
  const engines = locked.filter(([location]) =>
    location.includes(`@nomicfoundation/edr-${process.platform}-${process.arch}`),
  );
  const lacksEngine = engines.length > 0 && !engines.some(([location]) => has(location));
  if (kit !== "server" && lacksEngine) return "fresh";

  const isOfDemo = (location) =>
    has(location) || DEMO_TOOLS.some((name) => location === `node_modules/${name}`);
  const isInKit = ([location, { dev, devOptional }]) =>
    kit === "all" || !(dev || devOptional) || (kit === "demo" && isOfDemo(location));
  const isOutdated = ([location, { version, optional }]) =>
    location !== "" && !optional && (installed[location]?.version !== version || !has(location));
  return locked.filter(isInKit).some(isOutdated) ? "update" : "nothing";
}

/** Installs a kit's locked packages unless they are there. It never changes the lock file. */
export async function ensureInstalled(root, kit) {
  const need = installNeeded(root, kit);
  if (need === "nothing") return;

  console.log(
    need === "fresh"
      ? "Installing dependencies. This takes a minute or two, once."
      : "Installing the dependencies that are missing or out of date.",
  );
  const hasLock = existsSync(path.join(root, "package-lock.json"));
  if (!hasLock || (kit === "all" && need === "update")) await npm(root, ["install", "--no-save"]);
  else await installStaged(root, kit);

  if (installNeeded(root, kit) !== "nothing") {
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
