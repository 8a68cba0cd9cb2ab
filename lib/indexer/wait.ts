import type { PublicClient } from "viem";

import { fetchIndex } from "@/lib/indexer/client";

const PATIENCE_MS = 30_000;
const POLL_MS = 500;

/** Waits until the indexer has the chain's latest block, so that an export misses nothing. */
export async function waitForIndexer(
  client: PublicClient,
  ask: typeof fetchIndex = fetchIndex,
): Promise<void> {
  const latest = await client.getBlockNumber({ cacheTime: 0 });
  for (const deadline = Date.now() + PATIENCE_MS; ;) {
    const status = await ask<{ chain?: { block: { number: number } } }>("status");
    if (BigInt(status.chain?.block.number ?? 0) >= latest) return;
    if (Date.now() > deadline)
      throw new Error("The list of payments is still catching up with the chain. Try again later.");
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}
