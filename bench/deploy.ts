// `npm run bench:deploy`: the gas that `npm run deploy` takes, under each fork's rules.
import { tasks } from "hardhat";

import { createBench, FORKS, type Fork } from "@/bench/support/gasBench";
import { printTable } from "@/bench/support/table";
import latchkey from "@/ignition/modules/latchkey";
import { runCommand } from "@/scripts/stack/errors";

/** The gas of each transaction. */
async function measure(fork: Fork): Promise<number[]> {
  const { client, deployModule } = await createBench(() => {}, fork);
  await deployModule(latchkey);
  const used: number[] = [];
  for (let blockNumber = await client.getBlockNumber(); blockNumber > 0n; blockNumber--) {
    for (const hash of (await client.getBlock({ blockNumber })).transactions)
      used.push(Number((await client.getTransactionReceipt({ hash })).gasUsed));
  }
  return used;
}

await runCommand(async () => {
  await tasks.getTask("build").run({ quiet: true });
  const rows = [];
  for (const fork of Object.keys(FORKS) as Fork[]) {
    const used = await measure(fork);
    rows.push([fork, used.length, used.reduce((sum, gas) => sum + gas), Math.max(...used)]);
  }
  printTable(["Rules", "Transactions", "Gas in all", "The largest"], rows);
});
