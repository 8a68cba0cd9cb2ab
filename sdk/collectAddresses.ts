import { globSync } from "node:fs";
import path from "node:path";

import { DeploymentError, type Contracts } from "@/lib/config/deployment";
import demo from "@/sdk/demo.json";
import { readDeploymentFile } from "@/server/config/deployment";

/**
 * The contracts of each `<chainId>.json` in a folder. The demo's file is not committed, so a copy
 * stands in for it until the demo has run: a new local chain always gives the same addresses.
 */
export function collectAddresses(folder: string): Record<number, Contracts> {
  const addresses: Record<number, Contracts> = { [demo.chainId]: demo.contracts as Contracts };
  for (const name of globSync("*.json", { cwd: folder }).filter((n) => /^\d+\.json$/.test(n))) {
    const file = path.join(folder, name);
    const { chainId, contracts } = readDeploymentFile(file);
    if (name !== `${chainId}.json`) {
      throw new DeploymentError(`${file} is for chain ${chainId}. Name it ${chainId}.json.`);
    }
    addresses[chainId] = contracts;
  }
  return addresses;
}
