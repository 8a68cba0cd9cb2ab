import { globSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";

import { createBench, type Bench, type Fork } from "@/bench/support/gasBench";
import type { Figures } from "@/bench/support/recorded";
import { CommandError } from "@/scripts/stack/errors";

/** The files of bench/gas, by name. */
export const SUBJECTS = globSync("bench/gas/*.ts")
  .map((file) => path.basename(file, ".ts"))
  .sort();

/** Runs each subject's `measure` on a chain of its own. */
export async function measureGas(subjects: readonly string[], fork?: Fork): Promise<Figures> {
  const gas: Figures = {};
  for (const subject of subjects) {
    const url = pathToFileURL(`bench/gas/${subject}.ts`).href;
    const { measure } = (await import(url)) as { measure(bench: Bench): Promise<void> };
    const bench = await createBench((id, used) => {
      if (id in gas) throw new CommandError(`The row ${id} is recorded twice.`);
      gas[id] = used;
    }, fork);
    await measure(bench);
  }
  return gas;
}
