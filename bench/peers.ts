// `npm run bench:peers`: measures the peers on the chain and tokens that our own rows use, and
// prints them beside bench/gas.json. Their packages are installed in bench/peers on the first run.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";

import { tasks } from "hardhat";

import { measureSablierFlow, measureSablierLockup } from "@/bench/peers/sablier";
import { measureThirdweb } from "@/bench/peers/thirdweb";
import { measureUnlock } from "@/bench/peers/unlock";
import { createWorld } from "@/bench/peers/world";
import { createBench } from "@/bench/support/gasBench";
import { readFigures, type Figures } from "@/bench/support/recorded";
import { printTable } from "@/bench/support/table";
import targets from "@/bench/targets.json";
import { runCommand } from "@/scripts/stack/errors";

const PEERS = [measureUnlock, measureSablierLockup, measureSablierFlow, measureThirdweb];

await runCommand(async () => {
  if (!existsSync("bench/peers/node_modules/.package-lock.json")) {
    console.log("Installing the peers' packages, once.");
    const args = ["ci", "--prefix", "bench/peers", "--ignore-scripts", "--loglevel=error"];
    execFileSync("npm", args, { stdio: "inherit" });
  }
  await tasks.getTask("build").run({ files: ["test/mocks/Tokens.sol"], quiet: true });

  const theirs: Figures = {};
  for (const measure of PEERS) {
    await measure(await createWorld(await createBench((id, gas) => (theirs[id] = gas))));
  }

  const ours = readFigures("bench/gas.json");
  printTable(
    ["Row", "Latchkey", "Peer", "Share", "Aim", "Peer's action", "Peer when the aim was set"],
    targets.flatMap(({ id, peer }) => {
      if (!peer) return [];
      const share = ours[id] && ours[id] / theirs[id]!;
      return [
        [id, ours[id], theirs[id], share, peer.ratio, `${peer.name}: ${peer.action}`, peer.gas],
      ];
    }),
  );
});
