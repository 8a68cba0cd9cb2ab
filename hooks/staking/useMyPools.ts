import type { UseQueryResult } from "@tanstack/react-query";
import { getAddress, type Address } from "viem";

import { useChainRead } from "@/hooks/chain/useChainRead";
import { useIndex } from "@/hooks/indexer/useIndex";
import type { AsJson, Page } from "@/lib/indexer/page";
import type { PoolRow, PoolStakeRow } from "@/lib/staking/rows";
import { getStakerView, type StakerView } from "@/lib/staking/stakerView";

/** The indexer names the pools that an account has a part in, and the chain gives the figures. */
export function useMyPools(account: Address): {
  list: UseQueryResult<Page<AsJson<PoolRow>>>;
  views: UseQueryResult<StakerView[]>;
} {
  const list = useIndex<Page<AsJson<PoolRow>>>("pools", { account, pageSize: 100 });
  const stakes = useIndex<Page<AsJson<PoolStakeRow>>>("pools/stakes", { account, pageSize: 1_000 });
  const addresses = list.data?.items.map(({ address }) => address);
  const rows = stakes.isPending ? undefined : (stakes.data?.items ?? []);

  const views = useChainRead(
    ["myPools", account, addresses, rows],
    addresses &&
      rows &&
      ((client) =>
        Promise.all(
          addresses.map((address) => {
            const nfts = rows
              .filter(({ pool }) => pool === address)
              .map(({ collection, id }) => ({ collection, id: BigInt(id) }));
            return getStakerView(client, { address: getAddress(address), account, nfts });
          }),
        )),
    { keepPrevious: true },
  );
  return { list, views };
}
