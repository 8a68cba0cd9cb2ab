import path from "node:path";

import { localUrl, type Ports } from "@/scripts/stack/ports";

/** Where the parts of a local demo are. All of it follows from the ports, so demos never clash. */
export interface DemoLayout {
  url: string;
  rpcUrl: string;
  indexerUrl: string;
  /** Holds the files below, and the embedded databases. It is emptied at each start. */
  folder: string;
  logFolder: string;
  deploymentFile: string;
  controlFile: string;
}

export function demoLayout(ports: Ports): DemoLayout {
  const folder = path.resolve(".latchkey", `demo-${ports.web}`);
  return {
    url: localUrl(ports.web),
    rpcUrl: localUrl(ports.chain),
    indexerUrl: localUrl(ports.indexer),
    folder,
    logFolder: path.join(folder, "logs"),
    deploymentFile: path.join(folder, "deployment.json"),
    controlFile: path.join(folder, "control.json"),
  };
}
