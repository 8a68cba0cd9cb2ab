// `npm run serve [web] [indexer] [worker]`: the app and its helpers, for a deployment on a real network.
import { setTimeout as pause } from "node:timers/promises";

import { describeCause } from "@/lib/chain/describeCause";
import { getCurrency } from "@/lib/money/currency";
import { toJsonLine } from "@/scripts/stack/child";
import { loadDotenv } from "@/scripts/stack/dotenv";
import { CommandError, describeFailure, runCommand } from "@/scripts/stack/errors";
import { supervise, untilStopped } from "@/scripts/stack/foreground";
import { indexerService } from "@/scripts/stack/indexer";
import { PARTS, readParts } from "@/scripts/stack/parts";
import { checkPorts, localUrl, LOOPBACK, readPorts } from "@/scripts/stack/ports";
import type { Service, Supervisor } from "@/scripts/stack/supervisor";
import { webService } from "@/scripts/stack/web";
import { ensureWebBuild } from "@/scripts/stack/webBuild";
import { workerService } from "@/scripts/stack/worker";
import { getChainClient } from "@/server/chain/chainClient";
import { getDeployment } from "@/server/config/deployment";
import { getSettings } from "@/server/config/settings";
import { checkChain } from "@/server/health/health";

const RETRY_SECONDS = 30;

const say = (text: string): void => console.log(toJsonLine("serve", text));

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

/** Paying and entering need no indexer or worker, so the app stays up while one is brought back. */
async function revive(supervisor: Supervisor, service: Service, message: string): Promise<void> {
  say(`${message} It starts again in ${RETRY_SECONDS} seconds.`);
  await pause(RETRY_SECONDS * 1_000, undefined, { ref: false });
  supervisor.start(service).catch((error) => revive(supervisor, service, describeFailure(error)));
}

await runCommand(async () => {
  const parts = readParts([...PARTS, "worker"]);
  loadDotenv();
  const settings = process.env;
  const ports = readPorts();
  const host = settings.HOST?.trim() || LOOPBACK;
  const indexerHost = settings.INDEXER_HOST?.trim() || LOOPBACK;
  settings.INDEXER_URL ||= localUrl(ports.indexer, indexerHost);
  settings.LATCHKEY_DEMO = "";

  await checkSettings();
  const { appOrigin, chainId, databaseUrl, dataDir } = getSettings();
  const [hasWeb, hasIndexer, hasWorker] = [
    parts.includes("web"),
    parts.includes("indexer"),
    parts.includes("worker"),
  ];
  if (hasWorker && !hasWeb && !databaseUrl) {
    throw new CommandError(
      "A worker apart from the app needs DATABASE_URL. Without it, run `npm run serve web worker`.",
    );
  }
  if (hasWeb && hasIndexer) await checkPorts({ web: ports.web, indexer: ports.indexer }, host);
  else if (hasWeb) await checkPorts({ web: ports.web }, host);
  else if (hasIndexer) await checkPorts({ indexer: ports.indexer }, indexerHost);
  if (!databaseUrl) say(`DATABASE_URL is not set, so data is kept in ${dataDir}.`);

  const helpers = [
    ...(hasIndexer ? [indexerService({ port: ports.indexer, host: indexerHost, settings })] : []),
    ...(hasWorker && databaseUrl ? [workerService(settings)] : []),
  ].map((service) => ({ ...service, echo: "json" as const }));
  function survives(name: string, message: string, supervisor: Supervisor): boolean {
    const helper = hasWeb && helpers.find((one) => one.name === name);
    if (helper) void revive(supervisor, helper, message);
    return Boolean(helper);
  }

  await supervise({ survives, onProgress: say }, async (supervisor) => {
    async function startWeb(): Promise<void> {
      const build = await ensureWebBuild(supervisor);
      const web = webService({
        port: ports.web,
        host,
        settings,
        build,
        hasWorker: hasWorker && !databaseUrl,
      });
      await supervisor.start({ ...web, echo: "json" as const });
    }
    await Promise.all([hasWeb && startWeb(), ...helpers.map((helper) => supervisor.start(helper))]);

    const url = hasWeb
      ? `${localUrl(ports.web, host)}, as ${appOrigin}`
      : hasIndexer && settings.INDEXER_URL;
    say(`Latchkey is serving chain ${chainId}${url ? ` at ${url}` : ""}`);
    await untilStopped();
  });
});
