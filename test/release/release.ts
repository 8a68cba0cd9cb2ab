// What the first release deployed and stored. test/fixtures/release-1/README.md says how it was made.
import { readFileSync } from "node:fs";
import path from "node:path";

import { deploy, DeploymentResultType } from "@nomicfoundation/ignition-core";

import { parseDeployment } from "@/lib/config/deployment";
import demo from "@/test/fixtures/release-1/ignition/demo";

export const releaseFile = (name: string) => path.resolve("test/fixtures/release-1", name);

export const readReleaseJson = (name: string) =>
  JSON.parse(readFileSync(releaseFile(name), "utf8"));

/**
 * Deploys the release's bytecode with the release's Ignition modules, from the first account of any
 * EIP-1193 provider. With `journal`, it leaves that folder as the release's `npm run deploy` did.
 */
export async function deployRelease(provider, { module = demo, journal = undefined } = {}) {
  const ask = (method: string) => provider.request({ method });
  const startBlock = Number(await ask("eth_blockNumber")) + 1;
  const result = await deploy({
    provider,
    ignitionModule: module,
    accounts: await ask("eth_accounts"),
    deploymentDir: journal,
    deploymentParameters: {},
    artifactResolver: {
      loadArtifact: async (name) => readReleaseJson(`contracts/${name}.json`),
      getBuildInfo: async () => undefined,
    },
  });
  if (result.type !== DeploymentResultType.SUCCESSFUL_DEPLOYMENT) {
    throw new Error(`The release did not deploy: ${JSON.stringify(result)}`);
  }
  const contracts = Object.fromEntries(
    Object.entries(module.results).map(([name, { id }]) => [name, result.contracts[id].address]),
  );
  return parseDeployment({ chainId: Number(await ask("eth_chainId")), startBlock, contracts });
}
