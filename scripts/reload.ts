// `npm run reload [web] [indexer]`: gives a running demo the code as it is now, on the same chain.
import { runCommand } from "@/scripts/stack/errors";
import { PARTS, readParts } from "@/scripts/stack/parts";
import { connectToStack } from "@/scripts/stack/remote";

await runCommand(async () => {
  for (const part of readParts(PARTS)) {
    await connectToStack().restart(part);
    console.log(`Reloaded: ${part}`);
  }
});
