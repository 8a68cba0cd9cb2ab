import { execFileSync } from "node:child_process";
import { cpSync, globSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

/** Copies the shipped contracts, their Ignition modules and the packed SDK into a release's folder. */
export function recordCode(folder: string, scratch: string) {
  for (const file of globSync("bytecode/**/*.json"))
    cpSync(file, path.join(folder, "contracts", path.basename(file)));

  mkdirSync(path.join(folder, "ignition"));
  for (const file of globSync("ignition/modules/*.ts")) {
    const text = readFileSync(file, "utf8").replaceAll("@/ignition/modules/", "./");
    writeFileSync(path.join(folder, "ignition", path.basename(file)), text);
  }

  mkdirSync(scratch, { recursive: true });
  execFileSync("npm", ["pack", "./sdk", "--silent", "--pack-destination", scratch]);
  const [tarball] = globSync(`${scratch}/*.tgz`);
  const sdk = execFileSync("tar", ["-xzOf", tarball, "package/dist/index.js"], { maxBuffer: 1e8 });
  writeFileSync(path.join(folder, "sdk.js"), sdk);
}
