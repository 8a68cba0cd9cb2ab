// `npm run walk [-- --calls 1000000 --round 1]`: random calls on the contracts, against books and
// models kept apart from them. Its rounds run side by side, and a round's number is its seed.
import { execFile } from "node:child_process";
import { availableParallelism } from "node:os";
import { parseArgs, promisify } from "node:util";

import { tasks } from "hardhat";

import { printTable } from "@/bench/support/table";
import { CommandError, runCommand } from "@/scripts/stack/errors";

const CALLS_PER_ROUND = 20_000;

type Counts = Record<string, number>;

function readCount(name: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new CommandError(`--${name} takes a whole number from 1.`);
  return Number(text);
}

async function runRound(round: number, calls: number): Promise<Counts | undefined> {
  const args = ["--import", "tsx", "test/walk/round.ts", `${round}`, `${calls}`];
  // Hardhat's EVM runs a sixth faster when its allocator keeps the memory that it has freed.
  const env = { ...process.env, MIMALLOC_PURGE_DELAY: "-1" };
  try {
    const { stdout } = await promisify(execFile)(process.execPath, args, { env, maxBuffer: 1e8 });
    console.log(`✓ Round ${round}`);
    return JSON.parse(stdout) as Counts;
  } catch (error) {
    const again = `npm run walk -- --round ${round} --calls ${calls}`;
    console.error(`${String(error)}\n✗ Round ${round}. Repeat it with \`${again}\`.`);
    return undefined;
  }
}

await runCommand(async () => {
  const { values } = parseArgs({
    options: {
      calls: { type: "string", default: "1000000" },
      round: { type: "string", default: "1" },
    },
  });
  const calls = readCount("calls", values.calls);
  let round = readCount("round", values.round);
  await tasks.getTask("build").run({ quiet: true });

  const counts: Counts = {};
  let [left, failed] = [calls, 0];
  async function work(): Promise<void> {
    while (left > 0) {
      const size = Math.min(left, CALLS_PER_ROUND);
      left -= size;
      const made = await runRound(round++, size);
      if (!made) failed++;
      for (const [kind, times] of Object.entries(made ?? {}))
        counts[kind] = (counts[kind] ?? 0) + times;
    }
  }
  const began = performance.now();
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (failed > 0) throw new CommandError(`Rounds that failed: ${failed}.`);

  const kinds = Object.entries(counts).sort();
  printTable(["Kind of call", "Succeeded"], kinds);
  const succeeded = kinds.reduce((sum, [, times]) => sum + times, 0);
  const seconds = Math.round((performance.now() - began) / 1_000);
  console.log(
    `\n${calls} calls of ${kinds.length} kinds in ${seconds} s: ${succeeded} succeeded, and the rest were rightly refused.`,
  );

  const missing = kinds.filter(([, times]) => times === 0).map(([kind]) => kind);
  if (missing.length > 0) throw new CommandError(`These never succeeded: ${missing.join(", ")}.`);
  if (succeeded <= calls / 2) throw new CommandError("Most calls were refused.");
});
