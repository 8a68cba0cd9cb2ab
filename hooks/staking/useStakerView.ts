import type { UseQueryResult } from "@tanstack/react-query";
import type { Address } from "viem";

import { useDraft } from "@/hooks/browser/useDraft";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useIndex } from "@/hooks/indexer/useIndex";
import type { AsJson, Page } from "@/lib/indexer/page";
import type { Pool } from "@/lib/staking/pools";
import type { NftRef } from "@/lib/staking/positions";
import type { PoolStakeRow } from "@/lib/staking/rows";
import { findStakedNfts, getStakerView, type StakerView } from "@/lib/staking/stakerView";

/** Notes in this browser which NFTs have a position, so that they show without the indexer. */
export interface StakeNotes {
  remember: (collection: Address, ids: readonly bigint[]) => void;
  forget: (collection: Address, ids: readonly bigint[]) => void;
}

const keyOf = ({ collection, id }: NftRef): string => `${collection.toLowerCase()}/${id}`;

/**
 * An account's rewards and positions in a pool, from the chain. The NFTs to check are those that
 * the indexer lists and those noted in this browser, or, with the indexer down, the pool's own.
 */
export function useStakerView(
  { address, collections }: Pick<Pool, "address" | "collections">,
  account: Address,
): { query: UseQueryResult<StakerView>; isSearching: boolean; notes: StakeNotes } {
  const [noted, setNoted] = useDraft<NftRef[]>(`stakes.${address}.${account}`, 1, []);
  const listed = useIndex<Page<AsJson<PoolStakeRow>>>("pools/stakes", {
    pool: address,
    account,
    pageSize: 1_000,
  });
  const isListDown = listed.errorUpdatedAt > listed.dataUpdatedAt;
  const searched = useChainRead(
    ["stakedNfts", address, account, collections],
    isListDown && ((client) => findStakedNfts(client, { address, account, collections })),
    { isConstant: true },
  );

  const rows = listed.data?.items.map(({ collection, id }) => ({ collection, id: BigInt(id) }));
  const all = [...noted, ...(rows ?? []), ...(searched.data ?? [])];
  const nfts = new Map(all.map((nft) => [keyOf(nft), nft]));
  const query = useChainRead(
    ["stakerView", address, account, [...nfts.keys()].sort()],
    (client) => getStakerView(client, { address, account, nfts: [...nfts.values()] }),
    { keepPrevious: true },
  );

  const without = (list: NftRef[], collection: Address, ids: readonly bigint[]): NftRef[] => {
    const keys = new Set(ids.map((id) => keyOf({ collection, id })));
    return list.filter((nft) => !keys.has(keyOf(nft)));
  };
  return {
    query,
    isSearching: (isListDown ? searched.isPending : listed.isPending) || query.isPlaceholderData,
    notes: {
      remember: (collection, ids) =>
        setNoted((list) => [
          ...without(list, collection, ids),
          ...ids.map((id) => ({ collection, id })),
        ]),
      forget: (collection, ids) => setNoted((list) => without(list, collection, ids)),
    },
  };
}
