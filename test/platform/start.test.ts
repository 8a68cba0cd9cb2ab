import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, existsSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { describe, it } from "node:test";
import { setImmediate } from "node:timers/promises";

import demo from "@/ignition/modules/demo";
import { createHardhat } from "@/scripts/deploy/hardhat";
import { BYTECODE_FOLDER, withoutMetadata } from "@/scripts/generate/bytecode";
import { findStale } from "@/scripts/generate/syncFolder";
import { DEPLOYED } from "@/scripts/seed/progress";
import { startDemo } from "@/scripts/stack/demo";
import { demoLayout } from "@/scripts/stack/layout";
import { findFreePorts } from "@/scripts/stack/ports";
import { tempFolder, writeFiles } from "@/test/platform/folder";

describe("starting the demo", () => {
  it("runs no compiler, and has the addresses in place before any server starts", async (t) => {
    const ports = await findFreePorts();
    const { folder } = demoLayout(ports);
    const addressesFile = path.join(tempFolder(t), "deployments", "31337.json");
    t.after(() => rmSync(folder, { recursive: true, force: true }));

    const hadAddresses = {};
    async function record({ name }) {
      hadAddresses[name] = existsSync(addressesFile);
      if (name === "seed") writeFiles(folder, { "deployment.json": "seeded" });
    }
    const supervisor = {
      run: record,
      start: record,
      step: (_label, work) => work(),
      onClose: (cleanUp) => t.after(cleanUp),
    };
    await startDemo(supervisor, { ports, hotReload: true, addressesFile });

    assert.equal("compile" in hadAddresses, false, "A contract changed: run `npm run generate`.");
    assert.deepEqual(hadAddresses, { chain: false, seed: false, indexer: true, web: true });
    assert.equal(readFileSync(addressesFile, "utf8"), "seeded");
  });

  it("starts the indexer once the contracts are deployed, and the web server only after the seed", async (t) => {
    const ports = await findFreePorts();
    const { folder } = demoLayout(ports);
    t.after(() => rmSync(folder, { recursive: true, force: true }));

    const order = [];
    async function seed({ onLine }) {
      writeFiles(folder, { "deployment.json": "" });
      for (const line of ["Deploying", DEPLOYED]) {
        order.push(line);
        onLine(line);
        await setImmediate();
      }
      order.push("seeded");
    }
    const supervisor = {
      run: seed,
      start: async ({ name }) => void order.push(name),
      step: (_label, work) => work(),
      onClose: (cleanUp) => t.after(cleanUp),
    };
    await startDemo(supervisor, { ports, hotReload: true, compile: false });

    assert.deepEqual(order, ["chain", "Deploying", DEPLOYED, "indexer", "seeded", "web"]);
  });
});

describe("the shipped bytecode", () => {
  it("is all that the demo needs to deploy", async (t) => {
    const hre = await createHardhat(tempFolder(t), { artifacts: BYTECODE_FOLDER });
    const { ignition } = await hre.network.create();
    const { AccessRegistry } = await ignition.deploy(demo);
    assert.ok(await AccessRegistry.read.name());
  });

  it("spares a copy of the project the compiler, until a contract or a package changes", (t) => {
    const root = tempFolder(t);
    for (const name of ["contracts", BYTECODE_FOLDER]) {
      cpSync(name, path.join(root, name), { recursive: true });
    }
    // The demo stops at the first program that it would run.
    const ask = `
      const { startDemo } = await import("@/scripts/stack/demo");
      const { findFreePorts } = await import("@/scripts/stack/ports");
      process.chdir(${JSON.stringify(root)});
      const run = ({ name }) => Promise.reject(name);
      const supervisor = { run, start: run, step: (_label, work) => work() };
      const options = { ports: await findFreePorts(), hotReload: true };
      await startDemo(supervisor, options).catch((name) => process.stdout.write(name));`;
    const firstProgram = () => `${execFileSync(process.execPath, ["--import", "tsx", "-e", ask])}`;

    writeFiles(root, { "node_modules/.bin/hardhat": "" });
    assert.equal(firstProgram(), "compile", "with other packages");
    rmSync(path.join(root, "node_modules"), { recursive: true });
    symlinkSync(path.resolve("node_modules"), path.join(root, "node_modules"));
    assert.equal(firstProgram(), "chain");
    appendFileSync(path.join(root, "contracts/access/AccessRegistry.sol"), "\n");
    assert.equal(firstProgram(), "compile", "with a changed contract");
  });

  it("fails its check for a changed, missing or left-over file, but not for metadata", (t) => {
    const code = (opcode, hash) =>
      `0x60${opcode}a2646970667358221220${hash.repeat(64)}64736f6c6343`;
    const folder = tempFolder(t, {
      "same.json": code("01", "a"),
      "changed.json": code("01", "a"),
      "old/gone.json": "",
    });
    const wanted = new Map([
      ["same.json", code("01", "b")],
      ["changed.json", code("02", "a")],
      ["new.json", ""],
    ]);
    const stale = findStale(folder, wanted, withoutMetadata);
    assert.deepEqual(stale, ["changed.json", "new.json", "old/gone.json"]);
  });
});
