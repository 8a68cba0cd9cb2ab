// A chain with 2-second blocks and Circle's USDC, served by `npm run serve` through the rough provider.
import { rmSync } from "node:fs";
import path from "node:path";

import { getAddress, parseEther } from "viem";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";

import { connectChain } from "@/e2e/support/chain";
import { test as base } from "@/e2e/support/fixtures";
import { serve } from "@/e2e/support/serve";
import { TestWallet } from "@/e2e/support/wallet";
import { writeDeployment } from "@/scripts/deploy/deployModule";
import { deploySafeContracts } from "@/scripts/deploy/safe";
import { chainService, rpc } from "@/scripts/stack/chain";
import { script } from "@/scripts/stack/child";
import { findFreePorts, localUrl } from "@/scripts/stack/ports";
import { Supervisor } from "@/scripts/stack/supervisor";
import { readDeploymentFile } from "@/server/config/deployment";
import { ROUGH, startRoughProvider } from "@/test/support/roughProvider";
import { deployUsdc } from "@/test/support/usdc";

const CHAIN_ID = 490_243_531;
/** Ponder starts from the block 30 before the latest, which must not be the pruned one. */
const FIRST_BLOCKS = 32;

/** The provider counts and limits each of these apart, as it would three keys. */
export const KEYS = { browser: "/browser", server: "/server-key", indexer: "/indexer-key" };

type RoughNetwork = Awaited<ReturnType<typeof startRoughNetwork>>;

/** The `chain` that it gives talks to the node itself, so a test's own reads are never behind. */
async function startRoughNetwork(supervisor: Supervisor, folder: string) {
  const { chain: port } = await findFreePorts();
  const [rpcUrl, file] = [localUrl(port), path.join(folder, "addresses.json")];
  const startDate = new Date(Date.now() - 600_000);
  await supervisor.start(chainService({ port, chainId: CHAIN_ID, startDate }));
  for (let block = 0; block < FIRST_BLOCKS; block++) await rpc(rpcUrl, "evm_mine");

  const args = script("e2e/platform/deployShipped.ts", rpcUrl, file);
  await supervisor.run({ name: "deploy", title: "The deployment", args });
  const chain = await connectChain({ rpcUrl, readDeployment: () => readDeploymentFile(file) });
  const usdc = await deployUsdc({ client: chain.client, wallet: chain.walletOf(chain.deployer) });

  const safe = await deploySafeContracts(async (data) => {
    const hash = await chain.walletOf(chain.deployer).sendTransaction({ data });
    return getAddress((await chain.client.waitForTransactionReceipt({ hash })).contractAddress);
  });
  const deployment = readDeploymentFile(file);
  writeDeployment(file, { ...deployment, contracts: { ...deployment.contracts, ...safe } });
  const relayerKey = generatePrivateKey();
  await chain.node.setBalance({
    address: privateKeyToAddress(relayerKey),
    value: parseEther("100"),
  });

  await chain.at(BigInt(Math.floor(Date.now() / 1_000)));
  await chain.node.setAutomine(false);
  await chain.node.setIntervalMining({ interval: 2 });
  const provider = await startRoughProvider(rpcUrl, ROUGH);
  supervisor.onClose(provider.close);

  const log: string[] = [];
  const settings = {
    CHAIN_ID: `${CHAIN_ID}`,
    RPC_URL: provider.url + KEYS.server,
    PUBLIC_RPC_URL: provider.url + KEYS.browser,
    INDEXER_RPC_URL: provider.url + KEYS.indexer,
    TOKENS: usdc.address,
    RELAYER_PRIVATE_KEY: relayerKey,
    // The default suits a rollup, and gas here costs a gwei.
    RELAYER_DAILY_BUDGET: "10",
    DEPLOYMENT_FILE: file,
    DATA_DIR: path.join(folder, "data"),
  };
  const onLine = (line: string) => log.push(line);
  const url = await serve(supervisor, settings, { onLine, host: "localhost" });
  return { url, chain, usdc, provider, log };
}

/** The usual `test`, whose page, chain and wallet are on this network. */
export const test = base.extend<object, { network: RoughNetwork }>({
  network: [
    async ({}, use, { project }) => {
      const folder = `${project.outputDir}/rough-network`;
      rmSync(folder, { recursive: true, force: true });
      const supervisor = new Supervisor({ logFolder: folder });
      try {
        await use(await startRoughNetwork(supervisor, folder));
      } finally {
        await supervisor.close();
      }
    },
    { scope: "worker", timeout: 600_000 },
  ],
  chain: [({ network }, use) => use(network.chain), { scope: "worker" }],
  baseURL: ({ network }, use) => use(network.url),
  async wallet({ context, chain, network }, use) {
    network.provider.faults = { ...ROUGH };
    const wallet = new TestWallet(context, chain);
    await wallet.install();
    await use(wallet);
  },
});
