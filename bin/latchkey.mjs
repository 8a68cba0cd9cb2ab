#!/usr/bin/env node
// `npx latchkey`: runs the demo.
import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

import { launch } from "../scripts/launch/launch.mjs";
import { prepareWorkingFolder } from "../scripts/launch/workingFolder.mjs";

const USAGE = `Usage: latchkey [--help] [--version]

Runs the Latchkey demo on this machine until Ctrl-C: a local chain, its indexer and the app.

  PORT           the app's port (3000)
  CHAIN_PORT     the chain's port (8545)
  INDEXER_PORT   the indexer's port (42069)
  LATCHKEY_HOME  where it sets up its working folder (~/.cache/latchkey)`;

const root = path.resolve(fileURLToPath(import.meta.url), "../..");
const { version } = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8"));
const [flag] = process.argv.slice(2);

if (flag === undefined) {
  await launch(() => prepareWorkingFolder(root, version), "scripts/start", []);
} else if (flag === "--version" || flag === "-v") {
  console.log(version);
} else if (flag === "--help" || flag === "-h") {
  console.log(USAGE);
} else {
  console.error(`Unknown argument "${flag}".\n\n${USAGE}`);
  process.exitCode = 1;
}
