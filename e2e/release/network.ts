import { createTestClient, http } from "viem";

import { connectChain } from "@/e2e/support/chain";
import { readDeploymentFile } from "@/lib/server/deployment";
import { chainService } from "@/scripts/stack/chain";
import { findFreePorts, localUrl } from "@/scripts/stack/ports";
import type { Supervisor } from "@/scripts/stack/supervisor";
import * as sdk from "@/test/fixtures/release-1/sdk.js";
import { playHistory } from "@/test/release/history";
import { deployRelease, releaseFile } from "@/test/release/release";
import { createStage, GENESIS_DATE } from "@/test/release/stage";

/** Starts the chain that the release's fixtures were made on, and brings its clock up to now. */
export async function startReleasedChain(supervisor: Supervisor) {
  const readDeployment = () => readDeploymentFile(releaseFile("deployment.json"));
  const { chain: port } = await findFreePorts();
  const rpcUrl = localUrl(port);
  const { chainId } = readDeployment();
  await supervisor.start(chainService({ port, chainId, startDate: GENESIS_DATE }));

  const node = createTestClient({ mode: "hardhat", transport: http(rpcUrl, { retryCount: 0 }) });
  const deployment = await deployRelease(node);
  await playHistory(await createStage({ sdk, provider: node, deployment }));
  await node.setNextBlockTimestamp({ timestamp: BigInt(Math.floor(Date.now() / 1_000)) });
  await node.mine({ blocks: 1 });
  return connectChain({ rpcUrl, readDeployment });
}
