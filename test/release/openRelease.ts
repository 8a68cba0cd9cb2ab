// What a release deployed and stored. The README in its folder says how that was made.
import { readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { brotliDecompressSync } from "node:zlib";

import { deploy, DeploymentResultType } from "@nomicfoundation/ignition-core";

import { parseDeployment } from "@/lib/config/deployment";

export type Release = Awaited<ReturnType<typeof openRelease>>;

export const folderOf = (number: number) => path.resolve(`test/fixtures/release-${number}`);

export async function openRelease(number: number) {
  const file = (name: string) => path.join(folderOf(number), name);
  const load = (name: string) => import(pathToFileURL(file(name)).href);
  const read = (name: string) => {
    const bytes = readFileSync(file(name));
    return name.endsWith(".br") ? brotliDecompressSync(bytes) : bytes;
  };
  const readJson = (name: string) => JSON.parse(`${read(name)}`);

  /**
   * Deploys its bytecode with one of its Ignition modules, from the first account of any EIP-1193
   * provider. With `journal`, it leaves that folder as its `npm run deploy` did.
   */
  async function deployContracts(provider, { module = "demo", journal = undefined } = {}) {
    const { default: ignitionModule } = await load(`ignition/${module}.ts`);
    const ask = (method: string) => provider.request({ method });
    const startBlock = Number(await ask("eth_blockNumber")) + 1;
    const result = await deploy({
      provider,
      ignitionModule,
      accounts: await ask("eth_accounts"),
      deploymentDir: journal,
      deploymentParameters: {},
      artifactResolver: {
        loadArtifact: async (name) => readJson(`contracts/${name}.json`),
        getBuildInfo: async () => undefined,
      },
    });
    if (result.type !== DeploymentResultType.SUCCESSFUL_DEPLOYMENT) {
      throw new Error(`Release ${number} did not deploy: ${JSON.stringify(result)}`);
    }
    const contracts = Object.fromEntries(
      Object.entries(ignitionModule.results).map(([name, { id }]) => [
        name,
        result.contracts[id].address,
      ]),
    );
    return parseDeployment({ chainId: Number(await ask("eth_chainId")), startBlock, contracts });
  }

  return {
    ...{ number, name: `release ${number}`, sdk: await load("sdk.js") },
    /** Tickets, stays and plans came together with the worker, the relayer and passkeys. */
    hasSales: number >= 2,
    ...{ file, read, readJson, deploy: deployContracts },
  };
}
