import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, globSync, readFileSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { describe, it } from "node:test";

import { build } from "esbuild";

import { installNeeded } from "@/scripts/launch/install.mjs";
import { chooseKit, DEMO_TOOLS } from "@/scripts/launch/kits.mjs";
import { narrowTo, withAddresses } from "@/scripts/launch/staged.mjs";
import { prepareWorkingFolder } from "@/scripts/launch/workingFolder.mjs";
import { tempFolder, writeFiles } from "@/test/platform/folder";

describe("installing what is missing", () => {
  const engine = `node_modules/@nomicfoundation/edr-${process.platform}-${process.arch}-gnu`;
  const lock = (version) => ({
    packages: { "": {}, "node_modules/viem": { version }, [engine]: { optional: true } },
  });
  const installed = {
    "package-lock.json": lock("2.0.0"),
    "node_modules/.package-lock.json": lock("2.0.0"),
    "node_modules/.bin/node": "",
    "node_modules/viem/package.json": {},
    [`${engine}/package.json`]: {},
  };

  it("does nothing to a complete install", (t) => {
    assert.equal(installNeeded(tempFolder(t, installed)), "nothing");
  });

  it("installs afresh in a new clone", (t) => {
    assert.equal(installNeeded(tempFolder(t, { "package-lock.json": lock("2.0.0") })), "fresh");
  });

  it("repairs an install from which Node 20 left out the EVM", (t) => {
    const root = tempFolder(t, installed);
    rmSync(path.join(root, engine), { recursive: true });
    assert.equal(installNeeded(root), "fresh");
  });

  it("lets a server do without the tools, and adds them for a command that needs them", (t) => {
    const { packages } = lock("2.0.0");
    packages["node_modules/eslint"] = { version: "9.0.0", dev: true };
    packages[engine].dev = true;
    const root = tempFolder(t, { ...installed, "package-lock.json": { packages } });
    assert.equal(installNeeded(root), "update");
    rmSync(path.join(root, engine), { recursive: true });
    assert.deepEqual([installNeeded(root, "server"), installNeeded(root)], ["nothing", "fresh"]);
  });

  it("lets the demo do without the tools for checks, but not without its chain", (t) => {
    const { packages } = lock("2.0.0");
    packages["node_modules/eslint"] = { version: "9.0.0", dev: true };
    const root = tempFolder(t, { ...installed, "package-lock.json": { packages } });
    assert.deepEqual([installNeeded(root, "demo"), installNeeded(root)], ["nothing", "update"]);
    packages["node_modules/hardhat"] = { version: "3.0.0", dev: true };
    writeFiles(root, { "package-lock.json": { packages } });
    assert.deepEqual(
      [installNeeded(root, "server"), installNeeded(root, "demo")],
      ["nothing", "update"],
    );
  });

  it("updates when the lock file has moved on", (t) => {
    const root = tempFolder(t, { ...installed, "package-lock.json": lock("2.1.0") });
    assert.equal(installNeeded(root), "update");
  });
});

describe("a command's kit", () => {
  const manifest = JSON.parse(readFileSync("package.json", "utf8"));

  it("is the smallest that will do, but never takes packages away", (t) => {
    const root = tempFolder(t);
    const kits = () => ["serve", "start", "test"].map((name) => chooseKit(root, `scripts/${name}`));
    assert.deepEqual(kits(), ["server", "demo", "all"]);
    writeFiles(root, { "node_modules/hardhat/package.json": {} });
    assert.deepEqual(kits(), ["demo", "demo", "all"]);
    writeFiles(root, { "node_modules/eslint/package.json": {} });
    assert.deepEqual(kits(), ["all", "all", "all"]);
  });

  it("holds, for the demo, every tool that its scripts and contracts name, and no other", async () => {
    const { outputFiles } = await build({
      entryPoints: ["scripts/start.ts", "scripts/seed.ts", "scripts/reload.ts"],
      outdir: "unwritten",
      bundle: true,
      write: false,
      format: "esm",
      packages: "external",
    });
    const text = [
      ...outputFiles.map((file) => file.text),
      ...globSync("contracts/**/*.sol").map((file) => readFileSync(file, "utf8")),
    ].join();
    const named = Object.keys(manifest.devDependencies).filter((name) =>
      new RegExp(`"${name}["/]`).test(text),
    );
    assert.deepEqual(named.sort(), DEMO_TOOLS.toSorted());
    assert.deepEqual(Object.keys(narrowTo("demo", manifest).devDependencies).sort(), named);
    assert.deepEqual(narrowTo("server", manifest).devDependencies, {});
  });

  it("is fetched from the user's registry, under each package's real name", () => {
    const integrity = "sha512-x";
    const packages = {
      "": { name: "latchkey", version: "1.0.0" },
      "node_modules/a/node_modules/@noble/hashes": { version: "1.8.0", integrity },
      "node_modules/cbw-sdk": { name: "@coinbase/wallet-sdk", version: "3.9.3", integrity },
      "node_modules/own": { version: "1.0.0", integrity, resolved: "file:own.tgz" },
    };
    assert.deepEqual(withAddresses({ packages }, ""), { packages });
    const filled = withAddresses({ packages }, "http://127.0.0.1:4873/npm/").packages;
    assert.deepEqual(
      Object.values(filled).map(({ resolved }) => resolved),
      [
        undefined,
        "http://127.0.0.1:4873/npm/@noble/hashes/-/hashes-1.8.0.tgz",
        "http://127.0.0.1:4873/npm/@coinbase/wallet-sdk/-/wallet-sdk-3.9.3.tgz",
        "file:own.tgz",
      ],
    );
  });
});

describe("the package", () => {
  it("holds the lock file and all sources, and no settings or builds", () => {
    const output = execFileSync("npm", ["pack", "--dry-run", "--json", "--silent"], {
      encoding: "utf8",
    });
    const files = Object.values(JSON.parse(output))[0].files.map((file) => file.path);
    assert.ok(files.includes("package-lock.json") && files.includes("bin/latchkey.mjs"));
    const sources = globSync(
      "{app,bytecode,components,contracts,hooks,ignition,indexer,lib,scripts,sdk,server,worker}/**/*.{ts,tsx,mjs,sol,sql,json,css,txt}",
      {
        exclude: ["**/node_modules", "sdk/dist", "ignition/deployments", "indexer/generated"],
      },
    );
    assert.ok(sources.some((file) => file.endsWith(".sql")));
    assert.deepEqual(
      sources.filter((file) => statSync(file).isFile() && !files.includes(file)),
      [],
    );
    const unwanted = /^(\.env$|\.next|\.latchkey|artifacts|cache)|node_modules/;
    assert.deepEqual(
      files.filter((file) => unwanted.test(file)),
      [],
    );
  });

  it("gives npm nothing to build, so that any Node can fetch it from git", () => {
    const { workspaces, scripts } = JSON.parse(readFileSync("package.json", "utf8"));
    const hooks = Object.keys(scripts).filter((name) =>
      /^(build|prepare|prepack|(pre|post)?install)$/.test(name),
    );
    assert.deepEqual([workspaces, hooks], [undefined, []]);
  });

  it("runs a checkout in place", (t) => {
    const root = tempFolder(t);
    assert.equal(prepareWorkingFolder(root, "1.0.0", {}), root);
  });

  it("copies itself out of node_modules, and keeps its builds when its sources change", (t) => {
    t.mock.method(console, "log", () => {});
    const root = path.join(tempFolder(t), "node_modules", "latchkey");
    const environment = { LATCHKEY_HOME: tempFolder(t) };
    writeFiles(root, { "app/old.ts": "1", "app/page.ts": "1", "node_modules/x/index.js": "" });

    const folder = prepareWorkingFolder(root, "1.0.0", environment);
    assert.equal(folder, path.join(environment.LATCHKEY_HOME, "latchkey-1.0.0"));
    assert.equal(existsSync(path.join(folder, "node_modules")), false);

    writeFiles(folder, { "artifacts/Built.json": {} });
    writeFiles(root, { "app/page.ts": "2" });
    rmSync(path.join(root, "app/old.ts"));
    prepareWorkingFolder(root, "1.0.0", environment);
    assert.equal(readFileSync(path.join(folder, "app/page.ts"), "utf8"), "2");
    assert.equal(existsSync(path.join(folder, "app/old.ts")), false);
    assert.equal(existsSync(path.join(folder, "artifacts/Built.json")), true);
  });
});
