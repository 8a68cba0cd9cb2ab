import { randomBytes } from "node:crypto";
import { cpSync, rmSync } from "node:fs";

import { keccak256, toHex } from "viem";

import { DEMO_ACCOUNTS } from "@/lib/demo/accounts";
import { isBytecodeCurrent } from "@/scripts/generate/bytecode";
import { HISTORY_DAYS } from "@/scripts/seed/history";
import { DEPLOYED } from "@/scripts/seed/progress";
import { chainService, compileContracts } from "@/scripts/stack/chain";
import { script } from "@/scripts/stack/child";
import { acceptRemoteControl } from "@/scripts/stack/control";
import { indexerService } from "@/scripts/stack/indexer";
import { demoLayout } from "@/scripts/stack/layout";
import { checkPorts, type Ports } from "@/scripts/stack/ports";
import type { Supervisor } from "@/scripts/stack/supervisor";
import { webService } from "@/scripts/stack/web";
import { ensureWebBuild } from "@/scripts/stack/webBuild";
import { DEMO_CHAIN_ID, type Environment, SETTING_NAMES } from "@/server/config/settings";

/** It has ETH on the local chain only. */
export const DEMO_RELAYER_KEY = keccak256(toHex("latchkey demo relayer"));

/** The settings that the demo takes from its own environment. */
const PASSED_ON = [
  ...["RATE_LIMIT_FACTOR", "STORAGE_LIMIT_MB", "SMTP_URL", "MAIL_FROM", "WEBHOOK_ALLOW_HOSTS"],
  ...["SELLERS", "ONRAMP_URL", "TERMS_URL", "PRIVACY_URL", "METRICS_TOKEN"],
];

export interface DemoOptions {
  ports: Ports;
  hotReload?: boolean;
  /** False to deploy the artifacts as they are, even if the contracts have changed. */
  compile?: boolean;
  /** PostgreSQL, in place of the embedded databases. */
  databaseUrl?: string;
  /** Where to put a copy of the deployment file, before the app answers. */
  addressesFile?: string;
}

/** Starts a new local chain, deploys and seeds it, and serves it. The app builds meanwhile. */
export async function startDemo(supervisor: Supervisor, options: DemoOptions): Promise<void> {
  const { ports, hotReload, compile = true, addressesFile } = options;
  const { folder, controlFile, deploymentFile } = demoLayout(ports);
  await checkPorts(ports);
  rmSync(folder, { recursive: true, force: true });

  const settings = demoSettings(options);
  const build = async (): Promise<string | undefined> =>
    hotReload ? undefined : ensureWebBuild(supervisor);

  const deployed = Promise.withResolvers<void>();

  async function startChain(): Promise<void> {
    if (compile && !isBytecodeCurrent()) await compileContracts(supervisor);
    await startSeededChain(supervisor, ports, settings, deployed.resolve);
    if (addressesFile) cpSync(deploymentFile, addressesFile);
  }

  function startIndexer(): Promise<void> {
    const service = indexerService({ port: ports.indexer, settings, hotReload });
    const isReady = (): Promise<boolean> => seeded.then(service.isReady);
    return supervisor.step("Starting the indexer", () =>
      supervisor.start({ ...service, isReady, echo: hotReload }),
    );
  }

  async function startWeb(): Promise<void> {
    const service = webService({
      port: ports.web,
      settings,
      build: await build(),
      hasWorker: true,
    });
    await supervisor.step("Starting the web server", () =>
      supervisor.start({ ...service, echo: hotReload }),
    );
  }

  const [seeded, built] = [startChain(), build()];
  await Promise.all([
    Promise.race([deployed.promise, seeded]).then(startIndexer),
    Promise.all([seeded, built]).then(startWeb),
  ]);
  await acceptRemoteControl(supervisor, controlFile, { indexer: startIndexer, web: startWeb });
}

export async function startSeededChain(
  supervisor: Supervisor,
  ports: Ports,
  settings: Environment,
  onDeployed?: () => void,
): Promise<void> {
  const startDate = new Date(Date.now() - HISTORY_DAYS * 86_400_000);
  await supervisor.step("Starting the local chain", () =>
    supervisor.start(chainService({ port: ports.chain, chainId: DEMO_CHAIN_ID, startDate })),
  );
  const args = script("scripts/seed.ts");
  const onLine = (line: string): void => void (line === DEPLOYED && onDeployed?.());
  await supervisor.step("Deploying and seeding the demo", () =>
    supervisor.run({ name: "seed", title: "Deploying the demo", args, env: settings, onLine }),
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
    INDEXER_DATABASE_URL: (databaseUrl && process.env.INDEXER_DATABASE_URL) ?? "",
    ...Object.fromEntries(PASSED_ON.map((name) => [name, process.env[name] ?? ""])),
    ADMINS: process.env.ADMINS ?? DEMO_ACCOUNTS[0]?.address,
    RELAYER_PRIVATE_KEY: DEMO_RELAYER_KEY,
    RELAYER_DAILY_BUDGET: process.env.RELAYER_DAILY_BUDGET ?? "100",
    SESSION_SECRET: randomBytes(32).toString("hex"),
  };
}
