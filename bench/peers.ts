// `npm run bench:peers`: measures the peers on the chain and tokens that our own rows use, and
// prints them beside bench/gas.json. Their packages are installed in bench/peers on the first run.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { parseArgs } from "node:util";

import { tasks } from "hardhat";

import { measureFabric } from "@/bench/peers/fabric";
import manifest from "@/bench/peers/package.json";
import { measureSablierFlow, measureSablierLockup } from "@/bench/peers/sablier";
import { measureThirdweb } from "@/bench/peers/thirdweb";
import { measureUnlock } from "@/bench/peers/unlock";
import { createWorld } from "@/bench/peers/world";
import { createBench } from "@/bench/support/gasBench";
import { readFigures } from "@/bench/support/recorded";
import { printTable } from "@/bench/support/table";
import targets from "@/bench/targets.json";
import { runCommand } from "@/scripts/stack/errors";

const PEERS = {
  "Fabric STP v2": measureFabric,
  Unlock: measureUnlock,
  "Sablier Lockup": measureSablierLockup,
  "Sablier Flow": measureSablierFlow,
  "thirdweb NFTStake": measureThirdweb,
};

function installPeers(): void {
  const packages = Object.keys(manifest.dependencies);
  if (packages.every((name) => existsSync(`bench/peers/node_modules/${name}/package.json`))) return;
  console.log("Installing the peers' packages, once.");
  const args = ["ci", "--prefix", "bench/peers", "--ignore-scripts", "--loglevel=error"];
  execFileSync("npm", args, { stdio: "inherit" });
}

await runCommand(async () => {
  const { values } = parseArgs({
    options: { compile: { type: "boolean", default: true } },
    allowNegative: true,
  });
  installPeers();
  if (values.compile)
    await tasks.getTask("build").run({ files: ["test/mocks/Tokens.sol"], quiet: true });

  const theirs: { id: string; name: string; gas: number }[] = [];
  for (const [name, measure] of Object.entries(PEERS)) {
    await measure(
      await createWorld(await createBench((id, gas) => theirs.push({ id, name, gas }))),
    );
  }
  theirs.sort((a, b) => a.gas - b.gas);

  const ours = readFigures("bench/gas.json");
  printTable(
    [
      "Row",
      "Latchkey",
      "Cheapest peer",
      "Its gas",
      "Share",
      "When the target was set",
      "Other peers",
    ],
    targets.flatMap(({ id, peer }) => {
      const [cheapest, ...others] = theirs.filter((row) => row.id === id);
      if (!cheapest) return [];
      const share = ours[id] && ours[id] / cheapest.gas;
      const dearer = others.map(({ name, gas }) => `${name}: ${gas.toLocaleString("en-US")}`);
      return [[id, ours[id], cheapest.name, cheapest.gas, share, peer?.gas, dearer.join(", ")]];
    }),
  );
});
