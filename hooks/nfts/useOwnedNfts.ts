import type { UseQueryResult } from "@tanstack/react-query";
import { useRef } from "react";
import type { Address } from "viem";

import { useChainRead } from "@/hooks/chain/useChainRead";
import { fetchIndex } from "@/lib/indexer/client";
import { findOwnedNfts, type OwnedNfts } from "@/lib/nfts/nfts";

/** The NFTs of one of a pool's collections that are in the account's wallet. */
export function useOwnedNfts(
  pool: Address,
  collection: Address,
  account: Address,
): UseQueryResult<OwnedNfts> {
  const answers = useRef(new Map<string, OwnedNfts>());
  const key = [collection, account].join();

  return useChainRead(["ownedNfts", key], async (client) => {
    let wasHelped = true;
    async function suggest(): Promise<bigint[]> {
      const path = `pools/${pool}/received`;
      try {
        const { ids } = await fetchIndex<{ ids: string[] | null }>(path, { collection, account });
        return ids?.map(BigInt) ?? [];
      } catch {
        // The search goes on without the indexer, but what it misses is looked for again.
        wasHelped = false;
        return [];
      }
    }

    const previous = answers.current.get(key);
    const owned = await findOwnedNfts(client, { collection, owner: account, previous, suggest });
    if (wasHelped || BigInt(owned.ids.length) === owned.balance) answers.current.set(key, owned);
    return owned;
  });
}
