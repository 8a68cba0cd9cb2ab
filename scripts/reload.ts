// `npm run reload [web] [indexer]`: gives a running demo the code as it is now, on the same chain.
import { parseArgs } from "node:util";

import { PARTS, type Part } from "@/scripts/stack/control";
import { CommandError, runCommand } from "@/scripts/stack/errors";
import { connectToStack } from "@/scripts/stack/remote";

await runCommand(async () => {
  const { positionals } = parseArgs({ allowPositionals: true });
  const unknown = positionals.find((name) => !PARTS.includes(name as Part));
  if (unknown) throw new CommandError(`"${unknown}" is not one of: ${PARTS.join(", ")}.`);

  const stack = connectToStack();
  for (const part of positionals.length > 0 ? (positionals as Part[]) : PARTS) {
    await stack.restart(part);
    console.log(`Reloaded: ${part}`);
  }
});
