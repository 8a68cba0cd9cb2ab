// `npm run prove [property…]`: proves the properties in test/proofs with solc's SMTChecker and z3.
// It then puts each of a property's faults into the code, and fails unless the checker finds it.
import { parseArgs } from "node:util";

import { check, listProperties, type Property } from "@/scripts/prove/checker";
import { FAULTS, type Fault } from "@/scripts/prove/faults";
import { solve } from "@/scripts/prove/solver";
import { CommandError, runCommand } from "@/scripts/stack/errors";
import { chooseFrom } from "@/scripts/stack/parts";

function passes(property: Property): boolean {
  const { name, claim } = property;
  if (!FAULTS[name]) throw new CommandError(`${name} has no faults in scripts/prove/faults.ts.`);
  const verdict = check(property);
  console.log(`${verdict === "proved" ? "✓" : "✗"} ${name} is ${verdict}. ${claim}`);
  if (verdict !== "proved") return false;

  const missed = Object.entries<Fault>({ ...FAULTS[name] }).filter(([kind, fault]) => {
    const found = check(property, fault);
    console.log(`  ${found === "false" ? "✓" : "✗"} After ${kind} it is ${found}.`);
    return found !== "false";
  });
  return missed.length === 0;
}

await runCommand(async () => {
  // `--break` is accepted, and changes nothing.
  const { positionals } = parseArgs({
    options: { break: { type: "boolean" } },
    allowPositionals: true,
  });
  const all = listProperties();
  const names = chooseFrom(
    all.map(({ name }) => name),
    positionals,
  );
  console.log(`z3 ${/[\d.]+/.exec(solve("(get-info :version)"))}\n`);

  const passed = all.filter((property) => names.includes(property.name) && passes(property));
  const summary = `${passed.length} of ${names.length} properties are proved, and refuted by each of their faults.`;
  if (passed.length < names.length) throw new CommandError(summary);
  console.log(`\n${summary}`);
});
