// `npm run prove [property…]`: proves the properties in test/proofs with solc's SMTChecker and z3.
// With --break it puts a fault into the code for each, and fails unless the checker finds it.
import { parseArgs } from "node:util";

import { check, listProperties, solve } from "@/scripts/prove/checker";
import { FAULTS } from "@/scripts/prove/faults";
import { CommandError, runCommand } from "@/scripts/stack/errors";
import { chooseFrom } from "@/scripts/stack/parts";

await runCommand(async () => {
  const { values, positionals } = parseArgs({
    options: { break: { type: "boolean" } },
    allowPositionals: true,
  });
  const all = listProperties();
  const names = chooseFrom(
    all.map(({ name }) => name),
    positionals,
  );
  console.log(`z3 ${/[\d.]+/.exec(solve("(get-info :version)"))}\n`);

  const wanted = values.break ? "false" : "proved";
  const failed = all
    .filter(({ name }) => names.includes(name))
    .filter((property) => {
      const { name, claim } = property;
      if (!FAULTS[name]) throw new CommandError(`${name} has no fault in scripts/prove/faults.ts.`);
      const verdict = check(property, values.break ? FAULTS[name] : undefined);
      console.log(`${verdict === wanted ? "✓" : "✗"} ${name} is ${verdict}. ${claim}`);
      return verdict !== wanted;
    });

  const what = values.break ? "shown false by their fault" : "proved";
  const summary = `${names.length - failed.length} of ${names.length} properties are ${what}.`;
  if (failed.length > 0) throw new CommandError(summary);
  console.log(`\n${summary}`);
});
