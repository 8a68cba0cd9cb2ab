"use client";

import { useState, type ReactNode } from "react";
import type { Address } from "viem";

import { FindStake } from "@/components/staking/stake/FindStake";
import { Lot } from "@/components/staking/stake/Lot";
import { countNfts } from "@/lib/staking/wording";
import { Card } from "@/components/ui/Card";
import { Notice } from "@/components/ui/Notice";
import { Pager } from "@/components/ui/Pager";
import { Loading } from "@/components/ui/Skeleton";
import type { StakeNotes } from "@/hooks/staking/useStakerView";
import { groupIntoLots } from "@/lib/staking/lots";
import type { StakerView } from "@/lib/staking/stakerView";

const PAGE_SIZE = 5;

interface StakesCardProps {
  view: StakerView;
  account: Address;
  isSearching: boolean;
  notes: StakeNotes;
}

export function StakesCard({ view, account, isSearching, notes }: StakesCardProps): ReactNode {
  const { pool, positions, stakedCount } = view;
  const lots = groupIntoLots(positions);
  const [asked, setPage] = useState(0);
  const page = asked * PAGE_SIZE < lots.length ? asked : 0;
  const missing = Number(stakedCount) - positions.filter(({ unstakedAt }) => !unstakedAt).length;

  return (
    <Card title="Your NFTs in this pool">
      {lots.length > 0 && (
        <ul className="divide-y">
          {lots.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE).map((lot) => (
            <Lot key={lot.key} pool={pool} lot={lot} notes={notes} />
          ))}
        </ul>
      )}
      <Pager page={page} pageSize={PAGE_SIZE} total={lots.length} onChange={setPage} />
      {lots.length === 0 && isSearching && <Loading rows={1} />}
      {lots.length === 0 && !isSearching && missing === 0 && (
        <p className="text-sm text-muted">None of yours are here now.</p>
      )}
      {missing > 0 && !isSearching && (
        <Notice tone="warn" title={`We couldn't list ${countNfts(missing)} of yours`}>
          Nothing is lost. Find each by its number below.
        </Notice>
      )}
      <FindStake pool={pool} account={account} onFound={notes.remember} />
    </Card>
  );
}
