// `npm start`, and with --dev `npm run dev`: the whole demo on this machine, until Ctrl-C.
import { parseArgs, styleText } from "node:util";

import { startDemo } from "@/scripts/stack/demo";
import { runCommand } from "@/scripts/stack/errors";
import { supervise, untilStopped } from "@/scripts/stack/foreground";
import { demoLayout } from "@/scripts/stack/layout";
import { readPorts } from "@/scripts/stack/ports";
import { DEMO_CHAIN_ID } from "@/server/config/settings";

/** Paying and entering need no indexer, so the demo goes on without it. */
function survives(name: string, message: string): boolean {
  if (name !== "indexer") return false;
  console.error(
    `\n${message}\nLists are unavailable until \`npm run reload indexer\`. The rest works.`,
  );
  return true;
}

await runCommand(async () => {
  const { dev, compile } = parseArgs({
    options: { dev: { type: "boolean" }, compile: { type: "boolean", default: true } },
    allowNegative: true,
  }).values;
  const ports = readPorts();
  const { url, rpcUrl, indexerUrl, logFolder } = demoLayout(ports);

  await supervise({ logFolder, survives }, async (supervisor) => {
    const databaseUrl = process.env.DATABASE_URL;
    const addressesFile = `deployments/${DEMO_CHAIN_ID}.json`;
    await startDemo(supervisor, { ports, hotReload: dev, compile, databaseUrl, addressesFile });

    console.log(`
Latchkey is ready at ${styleText("bold", url)} (${Math.round(process.uptime())} s)

  Chain    ${rpcUrl}, id ${DEMO_CHAIN_ID}
  Indexer  ${indexerUrl}
  Logs     ${logFolder}

Press Ctrl-C to stop. The next start begins with a new chain.`);
    await untilStopped();
  });
});
