// `npm run serve [web] [indexer]`: the app and its indexer, for a deployment on a real network.
import { setTimeout as pause } from "node:timers/promises";

import { describeCause } from "@/lib/chain/describeCause";
import { getCurrency } from "@/lib/money/currency";
import { getChainClient } from "@/lib/server/chainClient";
import { getDeployment } from "@/lib/server/deployment";
import { checkChain } from "@/lib/server/health";
import { getSettings } from "@/lib/server/settings";
import { loadDotenv } from "@/scripts/stack/dotenv";
import { CommandError, describeFailure, runCommand } from "@/scripts/stack/errors";
import { supervise, untilStopped } from "@/scripts/stack/foreground";
import { indexerService } from "@/scripts/stack/indexer";
import { readParts } from "@/scripts/stack/parts";
import { checkPorts, localUrl, LOOPBACK, readPorts } from "@/scripts/stack/ports";
import type { Service, Supervisor } from "@/scripts/stack/supervisor";
import { webService } from "@/scripts/stack/web";
import { ensureWebBuild } from "@/scripts/stack/webBuild";

const RETRY_SECONDS = 30;

/** Throws unless the settings, the deployment file and the chain agree. */
async function checkSettings(): Promise<void> {
  const deployment = getDeployment();
  let cause = "";
  const chain = await checkChain(getChainClient(), deployment, (error) => {
    cause = ` Cause: ${describeCause(error)}`;
  });
  if (chain !== "ok") throw new CommandError(`The chain at RPC_URL ${chain}.${cause}`);
  for (const address of getSettings().tokens) {
    await getCurrency(getChainClient(), { address }).catch((error: unknown) => {
      throw new CommandError(`TOKENS: ${describeCause(error)}`);
    });
  }
}

/** Paying and entering need no indexer, so the app stays up while it is brought back. */
async function revive(supervisor: Supervisor, indexer: Service, message: string): Promise<void> {
  console.error(`\n${message}\nIt starts again in ${RETRY_SECONDS} seconds.`);
  await pause(RETRY_SECONDS * 1_000, undefined, { ref: false });
  supervisor.start(indexer).catch((error) => revive(supervisor, indexer, describeFailure(error)));
}

await runCommand(async () => {
  const parts = readParts();
  loadDotenv();
  const settings = process.env;
  const ports = readPorts();
  const host = settings.HOST?.trim() || LOOPBACK;
  const indexerHost = settings.INDEXER_HOST?.trim() || LOOPBACK;
  settings.INDEXER_URL ||= localUrl(ports.indexer, indexerHost);
  settings.LATCHKEY_DEMO = "";

  await checkSettings();
  const [hasWeb, hasIndexer] = [parts.includes("web"), parts.includes("indexer")];
  if (hasWeb && hasIndexer) await checkPorts({ web: ports.web, indexer: ports.indexer }, host);
  else if (hasWeb) await checkPorts({ web: ports.web }, host);
  else await checkPorts({ indexer: ports.indexer }, indexerHost);

  const { appOrigin, chainId, databaseUrl, dataDir } = getSettings();
  if (!databaseUrl) console.log(`DATABASE_URL is not set, so data is kept in ${dataDir}.`);
  const indexer = {
    ...indexerService({ port: ports.indexer, host: indexerHost, settings }),
    echo: true,
  };

  function survives(name: string, message: string, supervisor: Supervisor): boolean {
    if (name !== "indexer" || !hasWeb) return false;
    void revive(supervisor, indexer, message);
    return true;
  }

  await supervise({ survives }, async (supervisor) => {
    async function startWeb(): Promise<void> {
      const build = await ensureWebBuild(supervisor);
      await supervisor.start({
        ...webService({ port: ports.web, host, settings, build }),
        echo: true,
      });
    }
    await Promise.all([hasWeb && startWeb(), hasIndexer && supervisor.start(indexer)]);

    const url = hasWeb ? `${localUrl(ports.web, host)}, as ${appOrigin}` : settings.INDEXER_URL;
    console.log(`Latchkey is serving chain ${chainId} at ${url}`);
    await untilStopped();
  });
});
