import { createHash } from "node:crypto";
import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { homedir } from "node:os";
import path from "node:path";

/**
 * The folder to run from. A checkout is its own. An installed package is copied out, since neither
 * Next nor Hardhat builds inside `node_modules`; the copy keeps its installs and builds between runs.
 */
export function prepareWorkingFolder(root, version, environment = process.env) {
  if (!root.split(path.sep).includes("node_modules")) return root;

  const cache = environment.XDG_CACHE_HOME || path.join(homedir(), ".cache");
  const home = environment.LATCHKEY_HOME || path.join(cache, "latchkey");
  const folder = path.resolve(home, `latchkey-${version}`);
  const entries = readdirSync(root).filter((name) => name !== "node_modules");
  const stampFile = path.join(folder, ".sources");
  const stamp = hashOf(root, entries);

  if (!existsSync(stampFile) || readFileSync(stampFile, "utf8") !== stamp) {
    rmSync(stampFile, { force: true });
    for (const name of entries) {
      rmSync(path.join(folder, name), { recursive: true, force: true });
      cpSync(path.join(root, name), path.join(folder, name), { recursive: true });
    }
    writeFileSync(stampFile, stamp);
  }
  console.log(`Working in ${folder}`);
  return folder;
}

function hashOf(root, entries) {
  const hash = createHash("sha256");
  function add(name) {
    const file = path.join(root, name);
    if (statSync(file).isFile()) hash.update(`${name}\0`).update(readFileSync(file));
    else for (const child of readdirSync(file).sort()) add(path.join(name, child));
  }
  entries.toSorted().forEach(add);
  return hash.digest("hex");
}
