import type { PublicClient } from "viem";

import type { Deployment } from "@/lib/config/deployment";

export interface Health {
  ready: boolean;
  /** Each is "ok", or says what is wrong. */
  web: string;
  chain: string;
  indexer: string;
}

export async function checkHealth(
  client: PublicClient,
  deployment: Deployment,
  indexerUrl: string,
): Promise<Health> {
  const [chain, indexer] = await Promise.all([
    checkChain(client, deployment),
    checkIndexer(indexerUrl),
  ]);
  return { ready: chain === "ok" && indexer === "ok", web: "ok", chain, indexer };
}

/** "ok" if the client reaches the chain that holds this deployment. It never shows the RPC's URL. */
export async function checkChain(client: PublicClient, deployment: Deployment): Promise<string> {
  try {
    const chainId = await client.getChainId();
    if (chainId !== deployment.chainId) return `is chain ${chainId}, not ${deployment.chainId}`;
    const [address] = Object.values(deployment.contracts);
    return address && (await client.getCode({ address })) ? "ok" : "does not hold the contracts";
  } catch {
    return "is not reachable";
  }
}

async function checkIndexer(indexerUrl: string): Promise<string> {
  try {
    const signal = AbortSignal.timeout(5_000);
    const response = await fetch(`${indexerUrl}/ready`, { signal, cache: "no-store" });
    await response.body?.cancel();
    return response.ok ? "ok" : "is catching up";
  } catch {
    return "is not reachable";
  }
}
