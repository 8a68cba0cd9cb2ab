// `npm run bench:peers [osaka|amsterdam]`: measures each target's row and the peers' on the same
// chain and tokens, under each fork's gas rules. Their packages are installed in bench/peers on the first run.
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
import { createBench, FORKS, type Fork } from "@/bench/support/gasBench";
import { measureGas, SUBJECTS } from "@/bench/support/subjects";
import { printTable } from "@/bench/support/table";
import targets from "@/bench/targets.json";
import { runCommand } from "@/scripts/stack/errors";
import { chooseFrom } from "@/scripts/stack/parts";

const PEERS = {
  "Fabric STP v2": measureFabric,
  Unlock: measureUnlock,
  "Sablier Lockup": measureSablierLockup,
  "Sablier Flow": measureSablierFlow,
  "thirdweb NFTStake": measureThirdweb,
};

const WITHOUT_TARGETS = ["accessScale", "backed"];

function installPeers(): void {
  const packages = Object.keys(manifest.dependencies);
  if (packages.every((name) => existsSync(`bench/peers/node_modules/${name}/package.json`))) return;
  console.log("Installing the peers' packages, once.");
  const args = ["ci", "--prefix", "bench/peers", "--ignore-scripts", "--loglevel=error"];
  execFileSync("npm", args, { stdio: "inherit" });
}

async function compare(fork: Fork): Promise<void> {
  const theirs: { id: string; name: string; gas: number }[] = [];
  for (const [name, measure] of Object.entries(PEERS)) {
    const bench = await createBench((id, gas) => theirs.push({ id, name, gas }), fork);
    await measure(await createWorld(bench));
  }
  theirs.sort((a, b) => a.gas - b.gas);

  const ours = await measureGas(
    SUBJECTS.filter((name) => !WITHOUT_TARGETS.includes(name)),
    fork,
  );
  printTable(
    [`Row, under ${fork}`, "Latchkey", "Cheapest peer", "Its gas", "Share", "Other peers"],
    targets.map(({ id }) => {
      const [cheapest, ...others] = theirs.filter((row) => row.id === id);
      const share = cheapest && ours[id] && ours[id] / cheapest.gas;
      const dearer = others.map(({ name, gas }) => `${name}: ${gas.toLocaleString("en-US")}`);
      return [id, ours[id], cheapest?.name, cheapest?.gas, share, dearer.join(", ")];
    }),
  );
}

await runCommand(async () => {
  const { values, positionals } = parseArgs({
    options: { compile: { type: "boolean", default: true } },
    allowPositionals: true,
    allowNegative: true,
  });
  installPeers();
  if (values.compile) await tasks.getTask("build").run({ quiet: true });
  for (const fork of chooseFrom(Object.keys(FORKS) as Fork[], positionals)) await compare(fork);
});
