// The EVMs that the journeys run on. Each comes with the contracts, as Ignition deploys them.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";

import { FORKS } from "@/bench/support/gasBench";
import latchkey from "@/ignition/modules/latchkey";
import { createHardhat } from "@/scripts/deploy/hardhat";

export const EVMS = ["osaka", "amsterdam", "anvil"] as const;

const RULES = {
  osaka: { hardfork: "osaka" },
  amsterdam: FORKS.amsterdam.rules,
};

async function startAnvil() {
  const launcher = createRequire(import.meta.url).resolve("@foundry-rs/anvil/bin.mjs");
  const child = spawn(process.execPath, [launcher, "--host", "127.0.0.1", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const { promise, resolve, reject } = Promise.withResolvers<string>();
  child.once("exit", (code) => reject(new Error(`anvil stopped with code ${code}.`)));
  createInterface(child.stdout).on("line", (line) => {
    const [, address] = /^Listening on (\S+)/.exec(line) ?? [];
    if (address) resolve(`http://${address}`);
  });
  return { url: await promise, stop: () => child.kill() && once(child, "exit") };
}

/** "osaka" and "amsterdam" are Hardhat's EVM, under those forks' rules. */
export async function startEvm(name: (typeof EVMS)[number]) {
  const journals = mkdtempSync(path.join(tmpdir(), "latchkey-journeys-"));
  const { network } = await createHardhat(journals);
  const anvil = name === "anvil" ? await startAnvil() : undefined;
  const connection = await network.create(
    anvil ? { network: "localhost", override: { url: anvil.url } } : { override: RULES[name] },
  );
  async function stop() {
    await connection.close();
    await anvil?.stop();
    rmSync(journals, { recursive: true });
  }

  const deployed = await connection.ignition.deploy(latchkey).catch(async (error) => {
    await stop();
    throw error;
  });
  const addresses = Object.entries(deployed).map(([key, { address }]) => [key, address]);
  return { connection, contracts: Object.fromEntries(addresses), stop };
}
