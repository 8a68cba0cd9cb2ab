import { existsSync, readFileSync } from "node:fs";

import type { Deployment } from "@/lib/config/deployment";
import { CommandError } from "@/scripts/stack/errors";
import { demoLayout, type DemoLayout } from "@/scripts/stack/layout";
import type { Part } from "@/scripts/stack/parts";
import { readPorts } from "@/scripts/stack/ports";
import { readDeploymentFile } from "@/server/config/deployment";

export interface RemoteStack extends DemoLayout {
  readDeployment(): Deployment;
  stop(part: Part): Promise<void>;
  /** Resolves once the part is ready. For the indexer, that is when it has caught up. */
  start(part: Part): Promise<void>;
  restart(part: Part): Promise<void>;
}

/** The demo on the ports that `PORT`, `CHAIN_PORT` and `INDEXER_PORT` name. It may start later. */
export function connectToStack(ports = readPorts()): RemoteStack {
  const layout = demoLayout(ports);

  function requireRunning(file: string): string {
    if (existsSync(file)) return file;
    throw new CommandError(`No demo is running on port ${ports.web}. Run \`npm start\` first.`);
  }

  async function ask(action: "start" | "stop", part: Part): Promise<void> {
    const text = readFileSync(requireRunning(layout.controlFile), "utf8");
    const { controlUrl } = JSON.parse(text) as { controlUrl: string };
    const response = await fetch(`${controlUrl}/${action}/${part}`, { method: "POST" });
    if (!response.ok) throw new CommandError(await response.text());
  }

  return {
    ...layout,
    readDeployment: () => readDeploymentFile(requireRunning(layout.deploymentFile)),
    stop: (part) => ask("stop", part),
    start: (part) => ask("start", part),
    restart: (part) => ask("stop", part).then(() => ask("start", part)),
  };
}
