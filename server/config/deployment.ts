import { readFileSync } from "node:fs";

import { DeploymentError, parseDeployment, type Deployment } from "@/lib/config/deployment";
import { getSettings, type Settings } from "@/server/config/settings";

/** Reads and checks a deployment file. */
export function readDeploymentFile(file: string): Deployment {
  let json: unknown;
  try {
    json = JSON.parse(readFileSync(/* turbopackIgnore: true */ file, "utf8"));
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw new DeploymentError(
      code === "ENOENT"
        ? `${file} does not exist. Run \`npm run deploy -- --network <name>\` first.`
        : `${file} can't be read as JSON: ${message}`,
    );
  }
  return parseDeployment(json, file);
}

/** The deployment that the settings name, which must be for their chain. */
function loadDeployment({ deploymentFile, chainId }: Settings): Deployment {
  const deployment = readDeploymentFile(deploymentFile);
  if (deployment.chainId === chainId) return deployment;
  throw new DeploymentError(
    `${deploymentFile} is for chain ${deployment.chainId}, but CHAIN_ID is ${chainId}.`,
  );
}

let deployment: Deployment | undefined;

/** The deployment that this server serves. Like `getSettings`, it is for request time. */
export function getDeployment(): Deployment {
  return (deployment ??= loadDeployment(getSettings()));
}
