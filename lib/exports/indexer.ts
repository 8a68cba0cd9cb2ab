import { getAddress, type PublicClient } from "viem";

import type { RosterEntry } from "@/lib/access/roster";
import type { ConnectionRow } from "@/lib/access/rows";
import { fetchAllRows, fetchIndex } from "@/lib/indexer/client";
import type { AsJson } from "@/lib/indexer/page";

const PATIENCE_MS = 30_000;
const POLL_MS = 500;

/** Waits until the indexer has the chain's latest block, so that an export misses nothing. */
export async function waitForIndexer(client: PublicClient): Promise<void> {
  const latest = await client.getBlockNumber({ cacheTime: 0 });
  for (const deadline = Date.now() + PATIENCE_MS; ;) {
    const status = await fetchIndex<{ chain?: { block: { number: number } } }>("status");
    if (BigInt(status.chain?.block.number ?? 0) >= latest) return;
    if (Date.now() > deadline) {
      throw new Error("The list of payments is still catching up with the chain. Try again later.");
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

/** An access's sales whose number has been used again, oldest first. */
export async function listReplaced(client: PublicClient, accessId: bigint): Promise<RosterEntry[]> {
  await waitForIndexer(client);
  const rows = await fetchAllRows<AsJson<ConnectionRow>>(`accesses/${accessId}/connections`, {
    sales: "replaced",
  });
  return rows.reverse().map((row) => ({
    ...row,
    account: getAddress(row.account),
    start: BigInt(row.start),
    end: BigInt(row.end),
    held: BigInt(row.held),
  }));
}
