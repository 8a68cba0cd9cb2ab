"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import type { Address } from "viem";

import { PoolStatusBadge } from "@/components/staking/PoolStatusBadge";
import { ClaimableReward, TickingReward } from "@/components/staking/RewardAmounts";
import { Badge } from "@/components/ui/Badge";
import { Card } from "@/components/ui/Card";
import { QueryState } from "@/components/ui/QueryState";
import { Section } from "@/components/ui/Section";
import { Loading } from "@/components/ui/Skeleton";
import { Stat, Stats } from "@/components/ui/Stat";
import { Table } from "@/components/ui/Table";
import { WriteButton } from "@/components/write/WriteButton";
import { useChainTime } from "@/hooks/chain/useChainTime";
import { useMyPools } from "@/hooks/staking/useMyPools";
import { claimPoolRewards } from "@/lib/staking/stake";
import { getClaimableAt, type StakerView } from "@/lib/staking/stakerView";
import { countNfts, getPoolRole, poolName } from "@/lib/staking/wording";

const NONE = (
  <p className="text-sm text-muted">
    You have nothing staked.{" "}
    <Link href="/pools" className="link">
      Find a pool
    </Link>{" "}
    and earn with your NFTs.
  </p>
);

/** What an account has staked and can claim in every pool, and the pools that it runs. */
export function MyStakes({ account }: { account: Address }): ReactNode {
  const { list, views } = useMyPools(account);
  const isCurrent = ({ pool, stakedCount, earned, positions }: StakerView): boolean =>
    stakedCount > 0n ||
    earned > 0n ||
    positions.length > 0 ||
    (getPoolRole(pool, account) !== undefined && (!pool.isClosed || pool.unearned > 0n));

  return (
    <Section title="Your pools">
      <QueryState query={list} empty={NONE} loading={<Loading rows={1} />}>
        {() => (
          <QueryState query={views} empty={NONE} isEmpty={(all) => !all.some(isCurrent)}>
            {(all) => <StakesTable account={account} views={all.filter(isCurrent)} />}
          </QueryState>
        )}
      </QueryState>
      {list.data?.hasNext && (
        <p className="text-sm text-muted">
          These are the largest of your pools. Search for any other under Pools.
        </p>
      )}
    </Section>
  );
}

function StakesTable({ account, views }: { account: Address; views: StakerView[] }): ReactNode {
  const now = useChainTime() ?? 0n;
  const staked = views.reduce((sum, { stakedCount }) => sum + stakedCount, 0n);
  const earning = views.filter((view) => getClaimableAt(view, now) > 0n);
  const currencies = [...new Set(earning.map(({ pool }) => pool.rewardCurrency))];

  return (
    <Card flush>
      {views.length > 1 && (
        <Stats className="border-b p-4 sm:px-6">
          <Stat label="Staked in all">{countNfts(staked)}</Stat>
          {currencies.map((currency) => (
            <ClaimableTotal
              key={currency}
              now={now}
              views={earning.filter(({ pool }) => pool.rewardCurrency === currency)}
            />
          ))}
        </Stats>
      )}
      <Table
        label="Your pools"
        rows={views}
        rowKey={({ pool }) => pool.address}
        columns={[
          { header: "Pool", cell: (view) => <PoolCell view={view} account={account} /> },
          { header: "Staked", align: "right", cell: describeStakes },
          { header: "To claim", align: "right", cell: (view) => <ClaimableReward view={view} /> },
          {
            header: "Claim",
            hideHeader: true,
            align: "right",
            cell: (view) =>
              earning.includes(view) && (
                <WriteButton
                  compact
                  id={`claim-rewards-${view.pool.address}`}
                  variant="secondary"
                  size="sm"
                  label="Claim rewards"
                  doneMessage="Your rewards are in your wallet"
                  currency={view.pool.rewardCurrency}
                  call={claimPoolRewards({ address: view.pool.address })}
                />
              ),
          },
        ]}
      />
    </Card>
  );
}

function ClaimableTotal({ views, now }: { views: StakerView[]; now: bigint }): ReactNode {
  const total = views.reduce((sum, view) => sum + getClaimableAt(view, now), 0n);
  return (
    views[0] && (
      <Stat label="To claim in all">
        <TickingReward pool={views[0].pool} value={total} />
      </Stat>
    )
  );
}

function PoolCell({ view: { pool }, account }: { view: StakerView; account: Address }): ReactNode {
  const role = getPoolRole(pool, account);
  return (
    <span className="flex flex-wrap items-center gap-2">
      <Link href={`/pools/${pool.address}`} className="link min-w-0">
        {poolName(pool)}
      </Link>
      <PoolStatusBadge pool={pool} />
      {role && <Badge>{role === "owner" ? "You own it" : "You manage it"}</Badge>}
    </span>
  );
}

function describeStakes({ stakedCount, positions }: StakerView): string {
  const unstaked = positions.filter(({ unstakedAt }) => unstakedAt > 0n).length;
  return `${countNfts(stakedCount)}${unstaked > 0 ? `, and ${unstaked} unstaked` : ""}`;
}
