"use client";

import { Layers, SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { getAddress, type Address } from "viem";

import { PoolCard } from "@/components/staking/browse/PoolCard";
import { EmptyState } from "@/components/ui/EmptyState";
import { Notice } from "@/components/ui/Notice";
import { Pager } from "@/components/ui/Pager";
import { QueryState } from "@/components/ui/QueryState";
import { useChainRead } from "@/hooks/chain/useChainRead";
import { useDeployment } from "@/hooks/config/useDeployment";
import { useIndex } from "@/hooks/indexer/useIndex";
import { usePage } from "@/hooks/indexer/usePage";
import type { AsJson, Page } from "@/lib/indexer/page";
import { getPoolAddresses } from "@/lib/staking/pools";
import type { PoolRow } from "@/lib/staking/rows";

const PAGE_SIZE = 9;

const NO_POOLS = (
  <EmptyState icon={Layers} title="No pools yet">
    Create the first, and reward those who hold a collection.
  </EmptyState>
);

const NO_MATCH = (
  <EmptyState icon={SearchX} title="No pool matches">
    Try part of its name, or the whole address of a collection.
  </EmptyState>
);

export function PoolList({ search }: { search: string }): ReactNode {
  const [page, setPage] = usePage("pools", { search });
  const query = useIndex<Page<AsJson<PoolRow>>>(
    "pools",
    { search, page, pageSize: PAGE_SIZE },
    { keepPrevious: true },
  );
  if (query.errorUpdatedAt > query.dataUpdatedAt) return <FactoryPoolList />;

  return (
    <QueryState query={query} empty={search ? NO_MATCH : NO_POOLS}>
      {({ items, hasNext }) => (
        <>
          <PoolGrid addresses={items.map(({ address }) => getAddress(address))} />
          <Pager page={page} pageSize={PAGE_SIZE} hasNext={hasNext} onChange={setPage} />
        </>
      )}
    </QueryState>
  );
}

/** The factory's own list, for when the indexer is down. */
function FactoryPoolList(): ReactNode {
  const address = useDeployment().contracts.StakingPoolFactory;
  const [page, setPage] = usePage("factoryPools");
  const query = useChainRead(
    ["poolAddresses", page],
    (client) => getPoolAddresses(client, { address, offset: page * PAGE_SIZE, limit: PAGE_SIZE }),
    { keepPrevious: true },
  );
  return (
    <QueryState query={query} empty={NO_POOLS} isEmpty={({ total }) => total === 0}>
      {({ items, total }) => (
        <>
          <Notice tone="warn" title="Search is unavailable">
            These are all the pools, newest first. Staking and claiming still work.
          </Notice>
          <PoolGrid addresses={items} />
          <Pager page={page} pageSize={PAGE_SIZE} total={total} onChange={setPage} />
        </>
      )}
    </QueryState>
  );
}

function PoolGrid({ addresses }: { addresses: readonly Address[] }): ReactNode {
  return (
    <ul aria-label="Pools" className="grid gap-5 sm:grid-cols-2 lg:grid-cols-3">
      {addresses.map((address) => (
        <li key={address} className="grid min-w-0">
          <PoolCard address={address} />
        </li>
      ))}
    </ul>
  );
}
