// `npm run snapshot`: records the public interface in snapshot/. It only ever adds, unless forced.
import { parseArgs } from "node:util";

import { describeBreaks, findBreaks, PARTS, writeSnapshot } from "@/scripts/snapshot/snapshot";
import { CommandError, runCommand } from "@/scripts/stack/errors";

await runCommand(async () => {
  const { force } = parseArgs({ options: { force: { type: "boolean" } } }).values;
  const breaks = force ? [] : (await Promise.all(PARTS.map((part) => findBreaks(part)))).flat();
  if (breaks.length > 0) throw new CommandError(describeBreaks(breaks));
  for (const part of PARTS) console.log(`Wrote ${await writeSnapshot(part)}`);
});
