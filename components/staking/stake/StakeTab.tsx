"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";

import { RewardsCard } from "@/components/staking/stake/RewardsCard";
import { StakeCard } from "@/components/staking/stake/StakeCard";
import { StakesCard } from "@/components/staking/stake/StakesCard";
import { QueryState } from "@/components/ui/QueryState";
import { useStakerView } from "@/hooks/staking/useStakerView";
import type { Pool } from "@/lib/staking/pools";

export function StakeTab({ pool, account }: { pool: Pool; account: Address }): ReactNode {
  const { query, isSearching, notes } = useStakerView(pool, account);
  return (
    <QueryState query={query}>
      {(view) => {
        const hasStaked = view.stakingTime > 0n || view.stakedCount > 0n;
        return (
          <>
            {hasStaked && <RewardsCard view={view} account={account} />}
            {(hasStaked || pool.isClosed || view.positions.length > 0) && (
              <StakesCard view={view} account={account} isSearching={isSearching} notes={notes} />
            )}
            {!pool.isClosed && <StakeCard pool={pool} account={account} notes={notes} />}
          </>
        );
      }}
    </QueryState>
  );
}
