import { getAddress, type PublicClient } from "viem";

import type { RosterEntry } from "@/lib/access/roster";
import type { ConnectionRow } from "@/lib/access/rows";
import { fetchAllRows } from "@/lib/indexer/client";
import type { AsJson } from "@/lib/indexer/page";
import { waitForIndexer } from "@/lib/indexer/wait";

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
