// The chain that a release's fixtures were made on, block for block: its worker stored their hashes.
import { createTestClient, http, publicActions, serializeTransaction, type Hash } from "viem";

import { connectChain } from "@/e2e/support/chain";
import { chainService } from "@/scripts/stack/chain";
import { findFreePorts, localUrl } from "@/scripts/stack/ports";
import type { Supervisor } from "@/scripts/stack/supervisor";
import { readDeploymentFile } from "@/server/config/deployment";
import type { Release } from "@/test/release/openRelease";
import { CHAIN_ID, GENESIS_DATE } from "@/test/release/stage";

export async function startEmptyChain(supervisor: Supervisor) {
  const { chain: port } = await findFreePorts();
  const rpcUrl = localUrl(port);
  await supervisor.start(chainService({ port, chainId: CHAIN_ID, startDate: GENESIS_DATE }));
  const transport = http(rpcUrl, { retryCount: 0, timeout: 60_000 });
  const node = createTestClient({ mode: "hardhat", transport, cacheTime: 0 });
  return { rpcUrl, node: node.extend(publicActions) };
}

export function connectTo(release: Release, rpcUrl: string) {
  const readDeployment = () => readDeploymentFile(release.file("deployment.json"));
  return connectChain({ rpcUrl, readDeployment });
}

export async function readRawTransaction(client, hash: Hash) {
  const { input: data, ...transaction } = await client.getTransaction({ hash });
  return serializeTransaction({ ...transaction, data });
}

/** What `chain.json.br` holds. */
export async function readBlocks(client) {
  const blocks = [];
  for (let blockNumber = 1n; blockNumber <= (await client.getBlockNumber()); blockNumber++) {
    const { hash, timestamp, transactions } = await client.getBlock({ blockNumber });
    const raw = await Promise.all(transactions.map((one) => readRawTransaction(client, one)));
    blocks.push({ hash, timestamp: Number(timestamp), transactions: raw });
  }
  return blocks;
}

/** Mines the recorded blocks again. If they end in the past, one more brings the clock up to now. */
export async function startReleasedChain(supervisor: Supervisor, release: Release) {
  const { rpcUrl, node } = await startEmptyChain(supervisor);
  const blocks = release.readJson("chain.json.br");
  await node.setAutomine(false);
  for (const { timestamp, transactions } of blocks) {
    await node.setNextBlockTimestamp({ timestamp });
    for (const serializedTransaction of transactions)
      await node.sendRawTransaction({ serializedTransaction });
    await node.mine({ blocks: 1 });
  }
  const { hash, timestamp } = await node.getBlock();
  if (hash !== blocks.at(-1).hash)
    throw new Error(`Hardhat mined another chain than ${release.name}'s.`);

  const now = BigInt(Math.floor(Date.now() / 1_000));
  if (timestamp < now) {
    await node.setNextBlockTimestamp({ timestamp: now });
    await node.mine({ blocks: 1 });
  }
  await node.setAutomine(true);
  return connectTo(release, rpcUrl);
}
