import { randomBytes } from "node:crypto";
import { rmSync } from "node:fs";

import { DEMO_CHAIN_ID, SETTING_NAMES, type Environment } from "@/lib/server/settings";
import { HISTORY_DAYS } from "@/scripts/seed/history";
import { chainService, compileContracts } from "@/scripts/stack/chain";
import { script } from "@/scripts/stack/child";
import { acceptRemoteControl } from "@/scripts/stack/control";
import { indexerService } from "@/scripts/stack/indexer";
import { demoLayout } from "@/scripts/stack/layout";
import { checkPorts, type Ports } from "@/scripts/stack/ports";
import type { Supervisor } from "@/scripts/stack/supervisor";
import { webService } from "@/scripts/stack/web";
import { ensureWebBuild } from "@/scripts/stack/webBuild";

export interface DemoOptions {
  ports: Ports;
  hotReload?: boolean;
  /** PostgreSQL, in place of the embedded databases. */
  databaseUrl?: string;
}

/** Starts a new local chain, deploys and seeds it, and serves it. The app builds meanwhile. */
export async function startDemo(supervisor: Supervisor, options: DemoOptions): Promise<void> {
  const { ports, hotReload } = options;
  const { folder, controlFile } = demoLayout(ports);
  await checkPorts(ports);
  rmSync(folder, { recursive: true, force: true });

  const settings = demoSettings(options);
  const [build] = await Promise.all([
    hotReload ? undefined : ensureWebBuild(supervisor),
    compileContracts(supervisor).then(() => startDemoBackend(supervisor, options, settings)),
  ]);
  await supervisor.step("Starting the web server", () =>
    supervisor.start({ ...webService({ port: ports.web, settings, build }), echo: hotReload }),
  );
  await acceptRemoteControl(supervisor, controlFile);
}

/** The seeded chain and its indexer, with no web server. The contracts must be compiled. */
export async function startDemoBackend(
  supervisor: Supervisor,
  { ports, hotReload }: DemoOptions,
  settings: Environment,
): Promise<void> {
  const startDate = new Date(Date.now() - HISTORY_DAYS * 86_400_000);
  await supervisor.step("Starting the local chain", () =>
    supervisor.start(chainService({ port: ports.chain, chainId: DEMO_CHAIN_ID, startDate })),
  );
  await supervisor.step("Deploying and seeding the demo", () =>
    supervisor.run({
      name: "seed",
      title: "Deploying the demo",
      args: script("scripts/seed.ts"),
      env: settings,
    }),
  );
  const indexer = indexerService({ port: ports.indexer, settings, hotReload });
  await supervisor.step("Starting the indexer", () =>
    supervisor.start({ ...indexer, echo: hotReload }),
  );
}

export function demoSettings({ ports, databaseUrl }: DemoOptions): Environment {
  const demo = demoLayout(ports);
  return {
    // Next fills any unset variable from `.env`, which is for a real network.
    ...Object.fromEntries(SETTING_NAMES.map((name) => [name, ""])),
    LATCHKEY_DEMO: "1",
    CHAIN_ID: `${DEMO_CHAIN_ID}`,
    RPC_URL: demo.rpcUrl,
    PUBLIC_RPC_URL: demo.rpcUrl,
    INDEXER_URL: demo.indexerUrl,
    APP_ORIGIN: demo.url,
    DEPLOYMENT_FILE: demo.deploymentFile,
    DATA_DIR: demo.folder,
    DATABASE_URL: databaseUrl ?? "",
    SESSION_SECRET: randomBytes(32).toString("hex"),
  };
}
