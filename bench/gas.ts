// `npm run bench:gas [subject…]`: measures gas and code sizes, and records them in bench/.
// With --check it records nothing, and fails if the records differ or a contract is too large.
// A missed target is printed, and fails nothing.
import { parseArgs } from "node:util";

import { tasks } from "hardhat";

import { differences, readFigures, writeFigures, type Figures } from "@/bench/support/recorded";
import { findCrowded, MAX_CODE_BYTES, measureSizes } from "@/bench/support/sizes";
import { measureGas, SUBJECTS } from "@/bench/support/subjects";
import { printTable, verdict } from "@/bench/support/table";
import targets from "@/bench/targets.json";
import { CommandError, runCommand } from "@/scripts/stack/errors";
import { chooseFrom } from "@/scripts/stack/parts";

const GAS_FILE = "bench/gas.json";
const SIZES_FILE = "bench/sizes.json";

function report(gas: Figures, sizes: Figures): void {
  printTable(
    ["Contract", "Bytes", "Spare"],
    Object.entries(sizes).map(([name, bytes]) => [name, bytes, MAX_CODE_BYTES - bytes]),
  );
  const rows = targets.map(({ id, maxGas }) => {
    const used = gas[id];
    if (used === undefined) return { id, maxGas, result: "not measured" };
    return {
      id,
      used,
      maxGas,
      excess: used > maxGas ? used - maxGas : undefined,
      result: verdict(used, maxGas),
    };
  });
  const others = Object.keys(gas).filter((id) => !targets.some((target) => target.id === id));
  printTable(
    ["Row", "Gas", "Target", "Over by", "Result"],
    [
      ...rows.map(({ id, used, maxGas, excess, result }) => [id, used, maxGas, excess, result]),
      ...others.map((id) => [id, gas[id]]),
    ],
  );
  const missed = rows.filter(({ result }) => result !== "met").length;
  console.log(`\n${missed} of ${targets.length} targets are not met.`);
}

await runCommand(async () => {
  const { values, positionals } = parseArgs({
    options: { check: { type: "boolean" }, compile: { type: "boolean", default: true } },
    allowPositionals: true,
    allowNegative: true,
  });
  const subjects = chooseFrom(SUBJECTS, positionals);

  if (values.compile) await tasks.getTask("build").run({ quiet: true });
  const kept = positionals.length > 0 ? readFigures(GAS_FILE) : {};
  const gas = { ...kept, ...(await measureGas(subjects)) };
  const sizes = await measureSizes();
  report(gas, sizes);

  const faults = findCrowded(sizes);
  if (values.check) {
    const changed = [...differences(GAS_FILE, gas), ...differences(SIZES_FILE, sizes)];
    if (changed.length > 0)
      faults.push(...changed, "Run `npm run bench:gas` and commit the result.");
    if (faults.length > 0) throw new CommandError(faults.join("\n"));
    return;
  }
  writeFigures(GAS_FILE, gas);
  writeFigures(SIZES_FILE, sizes);
  for (const fault of faults) console.log(fault);
});
