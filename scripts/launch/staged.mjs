// npm installs all dev dependencies or none, and even with none it keeps Playwright, as an optional
// peer of Next's. So a kit is installed beside a copy of the manifest, and then moved into place.
import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";

import { DEMO_TOOLS } from "./kits.mjs";
import { npm } from "./npm.mjs";

/** Replaces `node_modules` with a kit's locked packages. If that fails, what was there stays. */
export async function installStaged(root, kit) {
  const stage = path.join(root, ".latchkey", "install");
  const copy = (file, change) => {
    const json = JSON.parse(readFileSync(path.join(root, file), "utf8"));
    writeFileSync(path.join(stage, file), JSON.stringify(change(json)));
  };
  mkdirSync(stage, { recursive: true });
  copy("package.json", (manifest) => narrowTo(kit, manifest));
  copy("package-lock.json", (lock) => withAddresses(lock, findRegistry(root)));
  if (existsSync(path.join(root, ".npmrc")))
    cpSync(path.join(root, ".npmrc"), path.join(stage, ".npmrc"));

  await npm(stage, ["ci"]);
  replaceFolder(path.join(root, "node_modules"), path.join(stage, "node_modules"));
  rmSync(stage, { recursive: true });
}

/** It also serves a folder that is a mount, as a container's volume is, and so can't be removed. */
function replaceFolder(folder, replacement) {
  const remove = (target) => rmSync(target, { recursive: true, force: true });
  try {
    remove(folder);
    renameSync(replacement, folder);
  } catch (error) {
    if (error.code !== "EBUSY") throw error;
    for (const name of readdirSync(folder)) remove(path.join(folder, name));
    cpSync(replacement, folder, { recursive: true, verbatimSymlinks: true });
  }
}

/** The manifest, with only the dev dependencies that are in the kit. */
export function narrowTo(kit, manifest) {
  const kept = Object.entries(manifest.devDependencies).filter(
    ([name]) => kit === "all" || (kit === "demo" && DEMO_TOOLS.includes(name)),
  );
  return { ...manifest, devDependencies: Object.fromEntries(kept) };
}

/**
 * The lock file names no registry, so npm would fetch each package's list of versions just to find
 * its address. The lock's hashes are checked either way.
 */
export function withAddresses(lock, registry) {
  const packages = Object.entries(lock.packages).map(([location, entry]) => {
    if (!registry || entry.resolved || !entry.integrity) return [location, entry];
    const name = entry.name ?? location.split("node_modules/").at(-1);
    const file = `${path.posix.basename(name)}-${entry.version}.tgz`;
    return [location, { ...entry, resolved: `${registry.replace(/\/$/, "")}/${name}/-/${file}` }];
  });
  return { ...lock, packages: Object.fromEntries(packages) };
}

/** Empty if npm will not say, as when the address holds a secret. */
function findRegistry(root) {
  const { status, stdout } = spawnSync("npm", ["config", "get", "registry"], {
    cwd: root,
    encoding: "utf8",
  });
  return status === 0 ? stdout.trim() : "";
}
