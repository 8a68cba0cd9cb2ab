"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import type { Address } from "viem";

import { CollectionName } from "@/components/nfts/CollectionName";
import { PoolStatusBadge } from "@/components/staking/PoolStatusBadge";
import { DailyReward } from "@/components/staking/RewardAmounts";
import { Runway } from "@/components/staking/Runway";
import { Card } from "@/components/ui/Card";
import { Detail, Details } from "@/components/ui/Details";
import { GeneratedArt } from "@/components/ui/GeneratedArt";
import { QueryState } from "@/components/ui/QueryState";
import { Skeleton } from "@/components/ui/Skeleton";
import { usePool } from "@/hooks/staking/usePool";
import type { Pool } from "@/lib/staking/pools";
import { countNfts, formatWait, poolName } from "@/lib/staking/wording";

export function PoolCard({ address }: { address: Address }): ReactNode {
  return (
    <QueryState query={usePool(address)} loading={<Skeleton className="h-80 w-full rounded-xl" />}>
      {(pool) => <LoadedCard pool={pool} />}
    </QueryState>
  );
}

function LoadedCard({ pool }: { pool: Pool }): ReactNode {
  const [first, ...others] = pool.collections;
  return (
    <Card className="relative transition-colors hover:border-line-strong">
      <div className="flex items-start gap-3">
        <GeneratedArt seed={pool.address} className="size-11 shrink-0 rounded-lg" />
        <div className="min-w-0 flex-1">
          <h2 className="font-semibold tracking-tight">
            <Link href={`/pools/${pool.address}`} className="after:absolute after:inset-0">
              {poolName(pool)}
            </Link>
          </h2>
          <p className="truncate text-sm text-muted">
            {first ? <CollectionName address={first} /> : "No collections"}
            {others.length > 0 && ` and ${others.length} more`}
          </p>
        </div>
        <span className="shrink-0">
          <PoolStatusBadge pool={pool} />
        </span>
      </div>
      <p className="text-sm text-muted">
        <span className="text-xl font-semibold tracking-tight text-ink">
          <DailyReward pool={pool} />
        </span>{" "}
        a day for each NFT
      </p>
      <Details>
        <Detail label="Staked">{countNfts(pool.totalStaked)}</Detail>
        <Detail label="Lock">{formatWait(pool.holdPeriod)}</Detail>
        <Detail label="Unbonding">{formatWait(pool.unbondingPeriod)}</Detail>
        <Detail label={pool.totalStaked === 0n ? "Funds last, for 1 NFT" : "Funds last"}>
          <Runway pool={pool} />
        </Detail>
      </Details>
    </Card>
  );
}
